import type { ReactNode } from 'react';
import { Callout } from '../../ui/blocks.tsx';
import { LinkButton } from '../../ui/button.tsx';

export function OutOfSight(): ReactNode {
  return (
    <Callout action={<LinkButton href="/patients">傷病者の一覧へ</LinkButton>}>
      この傷病者は表示できません。活動が終わった傷病者は、活動中に開いた端末でだけ
      48時間見られます。
    </Callout>
  );
}

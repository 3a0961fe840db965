import type { ReactNode } from 'react';
import { Empty, Page } from '../ui/blocks.tsx';

export function Missing({ what }: { what: string }): ReactNode {
  return (
    <Page title={`${what}が見つかりません`}>
      <Empty>廃止されたか、アドレスが違います。メニューから選び直してください。</Empty>
    </Page>
  );
}

import { LogOut } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { site } from '../api/site.ts';
import { useStore } from '../api/store.ts';
import { useAttempt } from '../api/use-write.ts';
import { Facts } from '../ui/blocks.tsx';
import { Button, LinkButton } from '../ui/button.tsx';
import { Choice } from '../ui/fields.tsx';
import { toastProblems } from '../ui/toasts.tsx';
import { ROLES } from '../words/roles.ts';
import { PrivacyLink } from './privacy-link.tsx';
import { signOut, useViewer } from './viewer.ts';

const KEY = 'text-size';
const SIZES = { '100%': '標準', '115%': '大', '130%': '特大' };
type Size = keyof typeof SIZES;

const savedSize = (): Size => (localStorage.getItem(KEY) as Size | null) ?? '100%';
document.documentElement.style.fontSize = savedSize();

export function UserMenu({ close }: { close: () => void }): ReactNode {
  const { role, vehicle, organisation, hospital } = useViewer();
  const isDemo = useStore(site)?.demo;
  const [size, setSize] = useState(savedSize);
  const leave = useAttempt(signOut, toastProblems);

  function resize(chosen: Size): void {
    localStorage.setItem(KEY, chosen);
    document.documentElement.style.fontSize = chosen;
    setSize(chosen);
  }
  return (
    <>
      <Facts of={{ 役割: ROLES[role], 所属: (hospital ?? organisation)?.name, 車両: vehicle }} />
      <Choice label="文字の大きさ" options={SIZES} value={size} onChange={resize} />
      {role !== 'CREW' && (
        <LinkButton href="/account" onClick={close}>
          ログイン方法と履歴
        </LinkButton>
      )}
      {isDemo && <LinkButton href="/sign-in">デモの別の役割を開く</LinkButton>}
      <Button kind="wary" pending={leave.pending} onClick={() => void leave.run()}>
        <LogOut />
        ログアウト
      </Button>
      <PrivacyLink />
    </>
  );
}

import { lazy, Suspense, useEffect, type ReactNode } from 'react';
import { MINUTE, SECOND, useNow } from '../api/clock.ts';
import { SignInSessionDocument } from '../api/graph.generated.ts';
import { refreshReads, useRead } from '../api/use-read.ts';
import { Callout } from '../ui/blocks.tsx';
import { DialogButton } from '../ui/dialog.tsx';
import { Loading } from '../ui/loaded.tsx';
import { clockTime } from '../words/time.ts';

const Ways = lazy(() => import('./ways.tsx'));

const WARN_FOR = 30 * MINUTE;

/** Warns in a session's last half hour, and lets its user begin the next without leaving the screen. */
export function SessionEnding(): ReactNode {
  const {
    role,
    user,
    sessionExpiresAt: end,
  } = useRead(SignInSessionDocument, {}).data?.viewer ?? {};
  const time = useNow(30 * SECOND);
  const left = end ? Date.parse(end) - +time : Infinity;
  // Another tab may have signed in again, and a screen with no feed would not notice the end.
  useEffect(() => void (left <= WARN_FOR && refreshReads()), [left]);
  if (!end || left > WARN_FOR) return null;

  if (role === 'CREW') {
    return (
      <Callout tone="warn">
        この端末は {clockTime(end)} に使えなくなります。その前に、救急車の QR
        コードを読み取り直してください。
      </Callout>
    );
  }
  return (
    <Callout
      tone="warn"
      action={
        <DialogButton kind="primary" label="ログインし直す" title="ログインし直す">
          {() => (
            <Suspense fallback={<Loading />}>
              <Ways email={user?.email} />
            </Suspense>
          )}
        </DialogButton>
      }
    >
      <strong>{clockTime(end)} にログインが切れます。</strong>
      今ログインし直すと、この画面のまま続けられます。
    </Callout>
  );
}

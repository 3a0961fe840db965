import { lazy, Suspense, type ReactNode } from 'react';
import { useNow } from '../api/clock.ts';
import { SignInSessionDocument } from '../api/graph.generated.ts';
import { ask } from '../api/graph.ts';
import { useLoad } from '../api/use-read.ts';
import { Alert } from '../shell/alerts/alert.tsx';
import { DialogButton } from '../ui/dialog.tsx';
import { Loading } from '../ui/loaded.tsx';
import { MINUTE } from '../words/durations.ts';
import { clockTime } from '../words/time.ts';

const Ways = lazy(() => import('./ways.tsx'));

const WARN_FOR = 30 * MINUTE;

/** Warns in a session's last half hour, and lets its user begin the next without leaving the screen. */
export function SessionEnding(): ReactNode {
  const time = useNow(MINUTE);
  // Read each minute: another tab may sign in again, and a screen with no feed would not notice the end.
  const { data } = useLoad(String(+time), () => ask(SignInSessionDocument, {}), { keep: true });
  const { role, user, sessionExpiresAt: end } = data?.viewer ?? {};
  if (!end || Date.parse(end) - +time > WARN_FOR) return null;

  if (role === 'CREW') {
    return (
      <Alert urgency="normal">
        この端末の利用期限は {clockTime(end)} です。救急車の QR コードを読み取り直すと続けられます。
      </Alert>
    );
  }
  return (
    <Alert
      urgency="normal"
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
    </Alert>
  );
}

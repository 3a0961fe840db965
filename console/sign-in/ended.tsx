import { BellOff } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { SignInSessionDocument } from '../api/graph.generated.ts';
import { ask } from '../api/graph.ts';
import { sessionEnded } from '../api/http.ts';
import { chime } from '../ui/sound.ts';
import { SECOND } from '../words/durations.ts';
import styles from './sign-in.module.css';

const CHECK_EVERY = 20 * SECOND;

/**
 * A board that has signed out by itself misses patients, so this rings until somebody comes.
 * Signing in again in one tab brings back the browser's other tabs too.
 */
export function Ended(): ReactNode {
  useEffect(() => {
    const gone = new AbortController();
    let isNoticed = false;
    for (const gesture of ['pointerdown', 'keydown']) {
      addEventListener(gesture, () => (isNoticed = true), { signal: gone.signal });
    }
    const check = (): void =>
      void ask(SignInSessionDocument, {}).then(
        () => sessionEnded.set(false),
        () => isNoticed || gone.signal.aborted || chime('lost'),
      );
    check();
    const timer = setInterval(check, CHECK_EVERY);
    return () => {
      gone.abort();
      clearInterval(timer);
    };
  }, []);
  return (
    <div className={styles.ended} role="alert">
      <BellOff />
      <p>
        <strong>ログインが切れています</strong>
        新しい傷病者や要請は、この画面に届きません。ログインすると元の画面に戻ります。
      </p>
    </div>
  );
}

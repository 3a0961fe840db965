import { Fingerprint } from 'lucide-react';
import type { ReactNode } from 'react';
import { post } from '../../api/http.ts';
import { useAttempt } from '../../api/use-write.ts';
import { Button } from '../../ui/button.tsx';
import { Problems } from '../door.tsx';
import { enter } from '../enter.ts';
import styles from '../sign-in.module.css';
import { signWithPasskey } from './ceremonies.ts';
import { WherePasskeysWork } from './where-possible.tsx';

async function signIn(): Promise<void> {
  const credential = await signWithPasskey(await post<object>('session/passkey/start'));
  await enter('session/passkey', { credential });
}

export function PasskeySignIn(): ReactNode {
  const { run, pending, problems } = useAttempt(signIn);
  return (
    <WherePasskeysWork>
      <div className={styles.way}>
        <Button
          kind="primary"
          wide
          className={styles.passkey}
          pending={pending}
          onClick={() => void run()}
        >
          <Fingerprint />
          パスキーでログイン
        </Button>
        <p className="small muted">指紋、顔、または端末の暗証番号だけで入れます。</p>
        <Problems of={problems} />
      </div>
    </WherePasskeysWork>
  );
}

import type { ReactNode } from 'react';
import { Link, Route, Switch } from 'wouter';
import { sessionEnded } from '../api/http.ts';
import { useStore } from '../api/store.ts';
import { Door } from './door.tsx';
import { Ended } from './ended.tsx';
import { rememberScreen } from './enter.ts';
import { Forgot } from './links/forgot.tsx';
import { LinkPage } from './links/link-page.tsx';
import { BackFromProvider } from './oidc/back-from-provider.tsx';
import styles from './sign-in.module.css';
import Ways from './ways.tsx';

function Entrance(): ReactNode {
  const ended = useStore(sessionEnded);
  return (
    <>
      {ended && <Ended />}
      <Door title={ended ? 'もう一度ログインしてください' : 'ログイン'}>
        <div className="card stack">
          <Ways />
          <p>
            <Link href="/sign-in/forgot" className={styles.link} onClick={rememberScreen}>
              パスワードを忘れた・ログインできないとき
            </Link>
          </p>
        </div>
        <p className="muted">
          救急隊の方は、救急車の QR コードを読み取ると、ログインせずに使えます。
        </p>
      </Door>
    </>
  );
}

export default function SignIn(): ReactNode {
  return (
    <main>
      <Switch>
        <Route path="/sign-in/forgot">
          <Forgot />
        </Route>
        <Route path="/sign-in/link/:secret">
          {({ secret }) => <LinkPage key={secret} secret={secret} />}
        </Route>
        <Route path="/sign-in/provider/:answer">
          {({ answer }) => <BackFromProvider answer={answer} />}
        </Route>
        <Route>
          <Entrance />
        </Route>
      </Switch>
    </main>
  );
}

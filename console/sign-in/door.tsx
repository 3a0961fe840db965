import { Ambulance } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { Problem } from '../api/http.ts';
import { PrivacyLink } from '../shell/privacy-link.tsx';
import { Callout, Page } from '../ui/blocks.tsx';
import styles from './sign-in.module.css';

/** A page for somebody who is not signed in. */
export function Door({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div className={styles.door}>
      <p className={styles.brand}>
        <Ambulance />
        救急ハブ
      </p>
      <Page title={title}>
        {children}
        <PrivacyLink />
      </Page>
    </div>
  );
}

export function BackToSignIn(): ReactNode {
  return (
    <p>
      <Link href="/sign-in/account" className={styles.link}>
        ログイン画面へ
      </Link>
    </p>
  );
}

export function Problems({ of }: { of: readonly Problem[] }): ReactNode {
  return of.map(({ message }) => (
    <Callout key={message} tone="bad">
      {message}
    </Callout>
  ));
}

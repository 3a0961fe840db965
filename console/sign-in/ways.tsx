import type { ReactNode } from 'react';
import { ProviderSignIn } from './oidc/provider-sign-in.tsx';
import { useOptions } from './options.ts';
import { PasskeySignIn } from './passkeys/passkey-sign-in.tsx';
import { PasswordSignIn } from './passwords/password-sign-in.tsx';
import { Loading } from '../ui/loaded.tsx';
import styles from './sign-in.module.css';

/** Every way to sign in, the quickest first. `fresh` has a provider ask again who it is. */
export default function Ways({
  email,
  fresh = false,
}: {
  email?: string;
  fresh?: boolean;
}): ReactNode {
  const { data, error } = useOptions();
  return (
    <>
      <PasskeySignIn />
      {/* The form waits for the providers, whose button would otherwise push it down. */}
      {data || error ? (
        <>
          <ProviderSignIn providers={data?.providers ?? []} fresh={fresh} />
          <h2 className={styles.or}>またはパスワードで</h2>
          <PasswordSignIn email={email} />
        </>
      ) : (
        <Loading />
      )}
    </>
  );
}

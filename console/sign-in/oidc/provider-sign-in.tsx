import { Building2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { post } from '../../api/http.ts';
import { useAttempt } from '../../api/use-write.ts';
import { optionsOf, SelectField } from '../../ui/fields.tsx';
import { Form } from '../../ui/form.tsx';
import { rememberScreen } from '../enter.ts';
import type { Provider } from '../options.ts';
import styles from '../sign-in.module.css';
import { isAfterSignOut } from './signed-out.ts';

const KEY = 'provider';

async function leaveFor(providerId: string, fresh: boolean): Promise<void> {
  const { url } = await post<{ url: string }>('session/oidc/start', {
    providerId,
    fresh,
    afterSignOut: isAfterSignOut(),
  });
  localStorage.setItem(KEY, providerId);
  rememberScreen();
  location.assign(url);
}

/** The device remembers the provider last used, so that the next time takes one tap. */
export function ProviderSignIn({
  providers,
  fresh,
}: {
  providers: readonly Provider[];
  fresh: boolean;
}): ReactNode {
  const [wanted, setWanted] = useState(() => localStorage.getItem(KEY));
  const attempt = useAttempt(leaveFor);
  if (providers.length === 0) return null;
  const chosen = providers.length === 1 ? providers[0] : providers.find(({ id }) => id === wanted);
  return (
    <>
      <h2 className={styles.or}>または組織のアカウントで</h2>
      <Form
        progress={attempt}
        look={{ kind: undefined, wide: true }}
        submit={
          <>
            <Building2 />
            {chosen?.name ?? '組織のアカウント'}でログイン
          </>
        }
        onSubmit={() => chosen && attempt.run(chosen.id, fresh)}
      >
        {providers.length > 1 && (
          <SelectField
            label="所属"
            blank="選んでください"
            options={optionsOf(providers)}
            value={chosen?.id ?? ''}
            onChange={({ target }) => setWanted(target.value)}
            required
          />
        )}
      </Form>
    </>
  );
}

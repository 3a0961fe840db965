import { Fingerprint } from 'lucide-react';
import type { ReactNode } from 'react';
import { useAttempt } from '../../api/use-write.ts';
import { TextField } from '../../ui/fields.tsx';
import { Form } from '../../ui/form.tsx';
import { browserName } from '../browser-name.ts';
import { makePasskey } from './ceremonies.ts';
import { WherePasskeysWork } from './where-possible.tsx';

/** Makes a passkey from the options that `start` fetches, and gives it to `store`. */
export function NewPasskey({
  start,
  store,
}: {
  start: () => Promise<object>;
  store: (passkey: { name: string; credential: string }) => Promise<unknown>;
}): ReactNode {
  const attempt = useAttempt(async (name: string) =>
    store({ name, credential: await makePasskey(await start()) }),
  );
  return (
    <WherePasskeysWork>
      <Form
        progress={attempt}
        look={{ large: true, wide: true }}
        submit={
          <>
            <Fingerprint />
            パスキーを登録する
          </>
        }
        onSubmit={(values) => attempt.run(values.given('name'))}
      >
        <TextField
          name="name"
          label="端末の名前"
          hint="あとで見分けるための名前です（例 救急外来のタブレット）。"
          defaultValue={browserName(navigator.userAgent)}
          // The hub's refusal of a name would come after the device has made its key.
          maxLength={50}
          pattern=".*\S.*"
          required
        />
        <p className="small muted">
          共用の端末では、その画面ロックを開けられる人は誰でも、このパスキーでログインできます。
        </p>
      </Form>
    </WherePasskeysWork>
  );
}

import { useState, type ReactNode } from 'react';
import { post } from '../../api/http.ts';
import { useAttempt } from '../../api/use-write.ts';
import { Card } from '../../ui/blocks.tsx';
import { Button } from '../../ui/button.tsx';
import { Form, type Values } from '../../ui/form.tsx';
import { Problems } from '../door.tsx';
import { enter } from '../enter.ts';
import { NewPasskey } from '../passkeys/new-passkey.tsx';
import { EnrolmentFields, type Enrolment } from '../passwords/enrolment.tsx';
import { NewPasswordFields } from '../passwords/fields.tsx';

export function SetUp({ secret, email }: { secret: string; email: string }): ReactNode {
  const [enrolment, setEnrolment] = useState<Enrolment>();
  const start = useAttempt(async () =>
    setEnrolment(await post<Enrolment>('session/link/password/start', { secret })),
  );
  const finish = useAttempt((values: Values) =>
    enter('session/link/password', {
      secret,
      totpKey: enrolment?.key,
      password: values.exact('password'),
      code: values.given('code'),
    }),
  );

  if (enrolment) {
    return (
      <div className="card">
        <Form
          progress={finish}
          submit="設定してログイン"
          onSubmit={finish.run}
          beside={<Button onClick={() => setEnrolment(undefined)}>戻る</Button>}
        >
          <h2>1. パスワードを決める</h2>
          <NewPasswordFields email={email} />
          <h2>2. 認証アプリを登録する</h2>
          <EnrolmentFields enrolment={enrolment} />
        </Form>
      </div>
    );
  }
  return (
    <>
      <Card title="パスキー（おすすめ）">
        <p>
          指紋、顔、または端末の暗証番号だけでログインできます。ふだん使う端末で登録してください。
        </p>
        <NewPasskey
          start={() => post('session/link/passkey/start', { secret })}
          store={(passkey) => enter('session/link/passkey', { secret, ...passkey })}
        />
      </Card>
      <Card title="パスワードと認証アプリ">
        <p>どの端末からでも入れます。ログインのたびに、スマートフォンの確認コードも入力します。</p>
        <Button pending={start.pending} onClick={() => void start.run()}>
          パスワードを設定する
        </Button>
        <Problems of={start.problems} />
      </Card>
      <p className="muted">もう一方の方法や別の端末は、ログイン後に「設定」から追加できます。</p>
    </>
  );
}

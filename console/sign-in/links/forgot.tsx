import { useState, type ReactNode } from 'react';
import { post } from '../../api/http.ts';
import { useAttempt } from '../../api/use-write.ts';
import { Callout, Card } from '../../ui/blocks.tsx';
import { Form } from '../../ui/form.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { BackToSignIn, Door } from '../door.tsx';
import { useOptions } from '../options.ts';
import { EmailField } from '../passwords/fields.tsx';

function ResetRequest(): ReactNode {
  const [sentTo, setSentTo] = useState<string>();
  const attempt = useAttempt(async (email: string) => {
    setSentTo(undefined);
    await post('session/forgot', { email });
    setSentTo(email);
  });
  return (
    <>
      <Form
        progress={attempt}
        submit="再設定のメールを送る"
        look={{ wide: true }}
        onSubmit={(values) => attempt.run(values.given('email'))}
      >
        <p>再設定のリンクをメールで送ります。再設定には、認証アプリの確認コードも必要です。</p>
        <EmailField />
      </Form>
      {sentTo && (
        <Callout tone="good">
          {sentTo} が登録されていれば、まもなくメールが届きます。リンクは 1
          時間使えます。届かないときは、迷惑メールとアドレスを確かめてください。
        </Callout>
      )}
    </>
  );
}

export function Forgot(): ReactNode {
  return (
    <Door title="ログインできないとき">
      <Card title="パスワードを忘れた">
        <Loaded read={useOptions()}>
          {({ sendsEmail }) =>
            sendsEmail ? (
              <ResetRequest />
            ) : (
              <p>救急ハブの管理者に連絡して、設定用リンクを受け取ってください。</p>
            )
          }
        </Loaded>
      </Card>
      <Card title="端末をなくした・機種を変えた">
        <p>
          パスキーや認証アプリが使えないときは、救急ハブの管理者に連絡してください。本人確認のあと、設定用リンクを受け取れます。
        </p>
      </Card>
      <BackToSignIn />
    </Door>
  );
}

import type { ReactNode } from 'react';
import { post } from '../../api/http.ts';
import { useLoad } from '../../api/use-read.ts';
import { useAttempt } from '../../api/use-write.ts';
import { Callout, Facts } from '../../ui/blocks.tsx';
import { LinkButton } from '../../ui/button.tsx';
import { Form, type Values } from '../../ui/form.tsx';
import { Loading } from '../../ui/loaded.tsx';
import { BackToSignIn, Door } from '../door.tsx';
import { enter } from '../enter.ts';
import { CodeField, NewPasswordFields } from '../passwords/fields.tsx';
import { SetUp } from './set-up.tsx';

interface Holder {
  purpose: 'SET_UP' | 'RESET';
  name: string;
  email: string;
}

function Reset({ secret, email }: { secret: string; email: string }): ReactNode {
  const attempt = useAttempt((values: Values) =>
    enter('session/link/reset', {
      secret,
      password: values.exact('password'),
      code: values.given('code'),
    }),
  );
  return (
    <div className="card">
      <Form
        progress={attempt}
        submit="再設定してログイン"
        look={{ wide: true }}
        onSubmit={attempt.run}
      >
        <NewPasswordFields email={email} />
        <CodeField />
        <p className="small muted">
          再設定すると、ログイン中のほかの端末はすべてログアウトされます。
        </p>
      </Form>
    </div>
  );
}

/** Where an invitation, a set-up link or a reset link leads. Opening it uses nothing up. */
export function LinkPage({ secret }: { secret: string }): ReactNode {
  const { data, error } = useLoad(secret, async () => ({
    data: await post<Holder>('session/link', { secret }),
  }));
  if (data) {
    const isReset = data.purpose === 'RESET';
    const Steps = isReset ? Reset : SetUp;
    return (
      <Door title={isReset ? 'パスワードの再設定' : 'ログイン方法の設定'}>
        <Facts of={{ お名前: data.name, メール: data.email }} />
        <Steps secret={secret} email={data.email} />
      </Door>
    );
  }
  if (!error) return <Loading />;
  return (
    <Door title="リンクを開けません">
      <Callout tone="bad">{error.message}</Callout>
      <LinkButton href="/sign-in/forgot">新しいリンクの受け取り方</LinkButton>
      <BackToSignIn />
    </Door>
  );
}

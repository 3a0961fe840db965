import { useState, type ReactNode } from 'react';
import { useAttempt } from '../../api/use-write.ts';
import { TextField } from '../../ui/fields.tsx';
import { Form, type Values } from '../../ui/form.tsx';
import { enter } from '../enter.ts';
import { CodeField, EmailField } from './fields.tsx';

const signIn = (values: Values): Promise<void> =>
  enter('session/password', {
    email: values.given('email'),
    password: values.exact('password'),
    code: values.given('code'),
  });

export function PasswordSignIn({ email }: { email?: string }): ReactNode {
  const [failures, setFailures] = useState(0);
  const attempt = useAttempt(signIn, () => setFailures((count) => count + 1));
  return (
    <Form
      progress={attempt}
      submit="パスワードでログイン"
      look={{ kind: undefined, wide: true }}
      onSubmit={attempt.run}
    >
      <EmailField email={email} />
      <TextField
        name="password"
        label="パスワード"
        type="password"
        autoComplete="current-password"
        required
      />
      {/* Emptied after a failure, as by then the app shows another. */}
      <CodeField key={failures} />
    </Form>
  );
}

import { useState, type ReactNode } from 'react';
import { CheckField, TextField } from '../../ui/fields.tsx';
import styles from '../sign-in.module.css';

const AS_TYPED = { autoCapitalize: 'none', autoCorrect: 'off', spellCheck: false };

/** It is no `type="email"`, which refuses an address typed in full width. */
export function EmailField({
  email,
  autoComplete = 'username',
}: {
  email?: string;
  autoComplete?: string;
}): ReactNode {
  return (
    <TextField
      name="email"
      label="メールアドレス"
      inputMode="email"
      autoComplete={autoComplete}
      defaultValue={email}
      required
      {...AS_TYPED}
    />
  );
}

export function CodeField(): ReactNode {
  return (
    <div className={styles.code}>
      <TextField
        name="code"
        label="確認コード"
        hint="認証アプリに表示されている 6 桁の数字"
        inputMode="numeric"
        autoComplete="one-time-code"
        required
      />
    </div>
  );
}

export function NewPasswordFields({ email }: { email: string }): ReactNode {
  const [isShown, setShown] = useState(false);
  const [first, setFirst] = useState('');
  const [second, setSecond] = useState('');
  const isSame = first.normalize('NFKC') === second.normalize('NFKC');
  const shared = {
    type: isShown ? 'text' : 'password',
    autoComplete: 'new-password',
    required: true,
    ...AS_TYPED,
  };
  return (
    <>
      {/* Tells a password manager whose password this is. */}
      <input hidden readOnly autoComplete="username" value={email} />
      <TextField
        {...shared}
        name="password"
        label="新しいパスワード"
        hint="10 文字以上。記号や大文字はなくてもかまいません。"
        value={first}
        onChange={({ target }) => setFirst(target.value)}
      />
      <TextField
        {...shared}
        label="確認のためもう一度"
        value={second}
        onChange={({ target }) => setSecond(target.value)}
        ref={(input) =>
          input?.setCustomValidity(isSame ? '' : '上と同じパスワードを入力してください。')
        }
      />
      <CheckField
        label="入力した文字を表示する"
        checked={isShown}
        onChange={({ target }) => setShown(target.checked)}
      />
    </>
  );
}

import { useState, type ReactNode } from 'react';
import { SignInHistory } from '../../sign-in/history.tsx';
import { Page } from '../../ui/blocks.tsx';
import { CheckField } from '../../ui/fields.tsx';

export function SignIns(): ReactNode {
  const [failuresOnly, setFailuresOnly] = useState(false);
  return (
    <Page title="ログイン履歴">
      <div className="card stack">
        <CheckField
          label="失敗だけを表示"
          checked={failuresOnly}
          onChange={({ target }) => setFailuresOnly(target.checked)}
        />
        <SignInHistory failuresOnly={failuresOnly} />
      </div>
    </Page>
  );
}

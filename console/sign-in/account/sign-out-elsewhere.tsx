import type { ReactNode } from 'react';
import { tell } from '../../api/graph.ts';
import { useAttempt } from '../../api/use-write.ts';
import { signOut } from '../../shell/viewer.ts';
import { Button } from '../../ui/button.tsx';
import { DialogButton } from '../../ui/dialog.tsx';
import { CheckField } from '../../ui/fields.tsx';
import { Form } from '../../ui/form.tsx';
import { toast } from '../../ui/toasts.tsx';
import { accepted } from './accepted.ts';

function Question({ close }: { close: () => void }): ReactNode {
  const attempt = useAttempt(async (hereToo: boolean) => {
    accepted(await tell('viewerSignOut', {}));
    // This one leaves in the usual way, which raises no alarm and drops its cookie.
    if (hereToo) return signOut();
    toast('ほかの端末をログアウトしました');
    close();
  });
  return (
    <Form
      progress={attempt}
      submit="ログアウトする"
      look={{ kind: 'danger' }}
      beside={<Button onClick={close}>やめる</Button>}
      onSubmit={(values) => attempt.run(values.flag('hereToo'))}
    >
      <p>
        このアカウントで開いているほかの画面は、すぐに閉じられます。その画面には、新しい傷病者や要請が届かなくなります。
      </p>
      <CheckField name="hereToo" label="この端末もログアウトする" />
    </Form>
  );
}

export function SignOutElsewhere(): ReactNode {
  return (
    <>
      <div className="row">
        <DialogButton
          kind="wary"
          label="ほかの端末をすべてログアウト"
          title="ほかの端末をすべてログアウト"
        >
          {(close) => <Question close={close} />}
        </DialogButton>
      </div>
      <p className="small muted">端末をなくしたときや、ログアウトし忘れたときに押します。</p>
    </>
  );
}

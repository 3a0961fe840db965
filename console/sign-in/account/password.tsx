import { useState, type ReactNode } from 'react';
import { AccountTotpStartDocument } from '../../api/graph.generated.ts';
import { tell } from '../../api/graph.ts';
import { useAttempt } from '../../api/use-write.ts';
import { Card } from '../../ui/blocks.tsx';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { toastProblems } from '../../ui/toasts.tsx';
import { WriteDialog, WriteForm } from '../../ui/writes.tsx';
import { fullTime } from '../../words/time.ts';
import { EnrolmentFields, type Enrolment } from '../passwords/enrolment.tsx';
import { NewPasswordFields } from '../passwords/fields.tsx';
import { accepted } from './accepted.ts';

interface Change {
  title: string;
  withPassword: boolean;
  enrolment?: Enrolment | null;
}

export function Password({
  email,
  setAt,
  isLocked,
}: {
  email: string;
  setAt: string | null | undefined;
  isLocked: boolean;
}): ReactNode {
  const [change, setChange] = useState<Change>();
  const close = (): void => setChange(undefined);
  const enrol = useAttempt(async (title: string) => {
    const { enrolment } = accepted(await tell(AccountTotpStartDocument, {}));
    setChange({ title, withPassword: !setAt, enrolment });
  }, toastProblems);
  const enrolling = setAt ? '認証アプリを登録し直す' : 'パスワードを設定する';

  return (
    <Card title="パスワードと認証アプリ">
      <p>
        {setAt
          ? `${fullTime(setAt)} に設定しました。`
          : '未設定です。設定すると、パスキーのない端末からも入れます。'}
      </p>
      <div className="row">
        {setAt && (
          <Button
            disabled={isLocked}
            onClick={() => setChange({ title: 'パスワードを変える', withPassword: true })}
          >
            パスワードを変える
          </Button>
        )}
        <Button
          disabled={isLocked}
          pending={enrol.pending}
          onClick={() => void enrol.run(enrolling)}
        >
          {enrolling}
        </Button>
        {setAt && !isLocked && (
          <WriteDialog
            label="削除"
            opener={{ kind: 'wary' }}
            title="パスワードの削除"
            mutation="passwordRemove"
            input={() => ({})}
            submit="削除する"
            look={{ kind: 'danger' }}
            done="パスワードを削除しました"
          >
            <p>パスワードと認証アプリでは、ログインできなくなります。</p>
          </WriteDialog>
        )}
      </div>
      {change && (
        <Dialog title={change.title} onClose={close}>
          <WriteForm
            mutation="passwordSet"
            input={(values) => ({
              password: change.withPassword ? values.exact('password') : null,
              totpKey: change.enrolment?.key,
              code: values.text('code'),
              // With a key the hub would keep a digest of the input, which is quicker to guess at than its hash.
              idempotencyKey: null,
            })}
            submit="設定する"
            done="設定しました"
            onDone={close}
            beside={<Button onClick={close}>やめる</Button>}
          >
            {change.withPassword && <NewPasswordFields email={email} />}
            {change.enrolment && <EnrolmentFields enrolment={change.enrolment} />}
            {setAt && (
              <p className="small muted">
                設定すると、ログイン中のほかの端末はすべてログアウトされます。
              </p>
            )}
          </WriteForm>
        </Dialog>
      )}
    </Card>
  );
}

import { Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import {
  AccountPasskeyStartDocument,
  type AccountPasskeyFragment,
} from '../../api/graph.generated.ts';
import { tell } from '../../api/graph.ts';
import { refreshReads } from '../../api/use-read.ts';
import { Card, Empty } from '../../ui/blocks.tsx';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { TextField } from '../../ui/fields.tsx';
import { toast } from '../../ui/toasts.tsx';
import { WriteDialog } from '../../ui/writes.tsx';
import { fullTime } from '../../words/time.ts';
import { NewPasskey } from '../passkeys/new-passkey.tsx';
import styles from '../sign-in.module.css';
import { accepted } from './accepted.ts';

async function start(): Promise<object> {
  const { options } = accepted(
    await tell(AccountPasskeyStartDocument, { origin: location.origin }),
  );
  return JSON.parse(options ?? '{}') as object;
}

function Held({
  passkey,
  isLocked,
}: {
  passkey: AccountPasskeyFragment;
  isLocked: boolean;
}): ReactNode {
  const { id: passkeyId, name, createdAt, lastUsedAt } = passkey;
  return (
    <li className={`row ${styles.held}`}>
      <div>
        <strong>{name}</strong>
        <p className="small muted">
          <span className="nowrap">登録 {fullTime(createdAt)}</span>、
          <span className="nowrap">
            {lastUsedAt ? `最後の使用 ${fullTime(lastUsedAt)}` : '未使用'}
          </span>
        </p>
      </div>
      <WriteDialog
        label="名前を変える"
        title="パスキーの名前"
        mutation="passkeyRename"
        needsChange
        input={(values) => ({ passkeyId, name: values.given('name') })}
        submit="保存する"
      >
        <TextField name="name" label="端末の名前" defaultValue={name} required />
      </WriteDialog>
      {!isLocked && (
        <WriteDialog
          label="削除"
          opener={{ kind: 'wary' }}
          title="パスキーの削除"
          mutation="passkeyRemove"
          input={() => ({ passkeyId })}
          submit="削除する"
          look={{ kind: 'danger' }}
          done="パスキーを削除しました"
        >
          <p>
            「{name}
            」ではログインできなくなります。端末をなくした場合は、続けて「ほかの端末をすべてログアウト」も押してください。
          </p>
        </WriteDialog>
      )}
    </li>
  );
}

export function Passkeys({
  passkeys,
  isLocked,
}: {
  passkeys: readonly AccountPasskeyFragment[];
  isLocked: boolean;
}): ReactNode {
  const [isAdding, setAdding] = useState(false);

  async function store(passkey: { name: string; credential: string }): Promise<void> {
    accepted(await tell('passkeyAdd', passkey));
    await refreshReads();
    setAdding(false);
    toast('パスキーを登録しました');
  }
  return (
    <Card
      title="パスキー"
      actions={
        <Button kind="primary" disabled={isLocked} onClick={() => setAdding(true)}>
          <Plus />
          パスキーを追加
        </Button>
      }
    >
      {passkeys.length === 0 ? (
        <Empty>まだありません。登録すると、指紋や顔だけでログインできます。</Empty>
      ) : (
        <ul className="bare stack">
          {passkeys.map((passkey) => (
            <Held key={passkey.id} passkey={passkey} isLocked={isLocked} />
          ))}
        </ul>
      )}
      {isAdding && (
        <Dialog title="パスキーを追加" onClose={() => setAdding(false)}>
          <NewPasskey start={start} store={store} />
        </Dialog>
      )}
    </Card>
  );
}

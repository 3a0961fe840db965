import type { ReactNode } from 'react';
import { useNow } from '../../api/clock.ts';
import {
  AccountDocument,
  AccountHistoryDocument,
  type AccountQuery,
} from '../../api/graph.generated.ts';
import { usePages } from '../../api/use-pages.ts';
import { useRead } from '../../api/use-read.ts';
import { Callout, Card, Facts, Page } from '../../ui/blocks.tsx';
import { DialogButton } from '../../ui/dialog.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { SECOND } from '../../words/durations.ts';
import { dayAndTime, fullTime } from '../../words/time.ts';
import { SignInTable } from '../history.tsx';
import Ways from '../ways.tsx';
import { Passkeys } from './passkeys.tsx';
import { Password } from './password.tsx';
import { SignOutElsewhere } from './sign-out-elsewhere.tsx';

function Methods({ viewer }: AccountQuery): ReactNode {
  const { user, sessionExpiresAt, credentialsChangeableUntil: until } = viewer;
  const time = useNow(5 * SECOND);
  if (!user) return null;
  const { passkeys, passwordSetAt, oidcLinkedAt } = user.signInMethods;
  const isLocked = !until || Date.parse(until) <= +time;
  return (
    <>
      {isLocked && (
        <Callout
          action={
            <DialogButton kind="primary" label="本人確認をする" title="本人確認">
              {() => <Ways email={user.email} fresh />}
            </DialogButton>
          }
        >
          ログイン方法を追加・変更するには、もう一度ログインして本人確認をします。
        </Callout>
      )}
      <div className="columns">
        <Passkeys passkeys={passkeys} isLocked={isLocked} />
        <div className="stack">
          <Password email={user.email} setAt={passwordSetAt} isLocked={isLocked} />
          <Card title="いまのログイン">
            <Facts
              of={{
                お名前: user.name,
                メール: user.email,
                有効期限: sessionExpiresAt && dayAndTime(sessionExpiresAt),
                組織のアカウント: oidcLinkedAt && `${fullTime(oidcLinkedAt)} から連携`,
              }}
            />
            <SignOutElsewhere />
          </Card>
        </div>
      </div>
    </>
  );
}

export default function Account(): ReactNode {
  const account = useRead(AccountDocument, {});
  const history = usePages(AccountHistoryDocument, {}, ({ viewer }) => viewer.signIns);
  return (
    <Page title="ログイン方法と履歴">
      <Loaded read={account}>{({ viewer }) => <Methods viewer={viewer} />}</Loaded>
      <Card title="ログイン履歴（6 か月分）">
        <p className="small muted">
          覚えのない成功や、確認コードでの失敗があれば、すぐ管理者に連絡してください。
        </p>
        <Loaded read={history} empty="ログインの成功と失敗が、ここに表示されます。">
          {(rows) => <SignInTable rows={rows} />}
        </Loaded>
      </Card>
    </Page>
  );
}

import type { ReactNode } from 'react';
import {
  SignInHistoryDocument,
  type SignInAttemptFragment,
  type SignInMethod,
  type SignInOutcome,
} from '../api/graph.generated.ts';
import { usePages } from '../api/use-pages.ts';
import { Badge } from '../ui/blocks.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { Table } from '../ui/table.tsx';
import { fullTime } from '../words/time.ts';
import { browserName } from './browser-name.ts';

const METHODS: Record<SignInMethod, string> = {
  PASSKEY: 'パスキー',
  PASSWORD: 'パスワード',
  OIDC: '組織のアカウント',
  SETUP_LINK: '設定用リンク',
  PASSWORD_RESET: 'パスワード再設定',
};

const OUTCOMES: Record<SignInOutcome, string> = {
  SUCCEEDED: '成功',
  REFUSED: '失敗',
  WRONG_CODE: '失敗（確認コード）',
  SHUT_OUT: '失敗（利用停止中）',
  THROTTLED: '失敗（試行が多すぎる）',
};

const whole = (text: string): ReactNode => <span className="nowrap">{text}</span>;

export function SignInTable({
  rows,
  withUser = false,
}: {
  rows: readonly SignInAttemptFragment[];
  withUser?: boolean;
}): ReactNode {
  return (
    <Table
      label="ログイン履歴"
      rows={rows}
      columns={[
        { title: '日時', cell: ({ at }) => whole(fullTime(at)) },
        withUser && {
          title: '利用者',
          cell: ({ user }) => user?.name ?? <span className="muted">該当なし</span>,
        },
        {
          title: '結果',
          cell: ({ outcome }) => (
            <Badge tone={outcome === 'SUCCEEDED' ? 'good' : 'bad'}>{OUTCOMES[outcome]}</Badge>
          ),
        },
        { title: '方法', cell: ({ method }) => whole(METHODS[method]) },
        {
          title: '端末',
          cell: ({ userAgent }) => (
            <span className="nowrap" title={userAgent ?? undefined}>
              {browserName(userAgent)}
            </span>
          ),
        },
        { title: '接続元', cell: ({ address }) => whole(address) },
      ]}
    />
  );
}

/** For the administrator: everyone's history, or one user's. */
export function SignInHistory({
  userId,
  failuresOnly,
}: {
  userId?: string | null;
  failuresOnly?: boolean;
}): ReactNode {
  const read = usePages(SignInHistoryDocument, { userId, failuresOnly }, ({ signIns }) => signIns);
  return (
    <Loaded
      read={read}
      empty="該当する記録はありません。ログインの成功と失敗が、6 か月分ここに表示されます。"
    >
      {(rows) => <SignInTable rows={rows} withUser={!userId} />}
    </Loaded>
  );
}

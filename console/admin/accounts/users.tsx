import { Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import {
  AdminUserCreateDocument,
  AdminUsersDocument,
  type AdminUserFragment,
  type Role,
} from '../../api/graph.generated.ts';
import { usePages } from '../../api/use-pages.ts';
import { useViewer } from '../../shell/viewer.ts';
import { EmailField } from '../../sign-in/passwords/fields.tsx';
import { Badge, Card } from '../../ui/blocks.tsx';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { CheckField, Choice, TextField } from '../../ui/fields.tsx';
import type { Values } from '../../ui/form.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { PagedTable } from '../../ui/paged-table.tsx';
import { WriteDialog } from '../../ui/writes.tsx';
import { ROLES } from '../../words/roles.ts';
import { ownerOf, rolesAt, type Owner } from '../owner.ts';
import { RemoveButton } from '../remove-button.tsx';
import { methodsOf, UserSignIn } from './user-sign-in.tsx';

const SEARCH_FROM = 8;

function userOf(values: Values): { name: string; email: string; role: Role } {
  return { name: values.given('name'), email: values.given('email'), role: values.given('role') };
}

function Fields({ owner, of }: { owner: Owner | null; of?: AdminUserFragment }): ReactNode {
  const roles = rolesAt(owner);
  return (
    <>
      <TextField label="氏名" name="name" required defaultValue={of?.name} />
      <EmailField email={of?.email} autoComplete="off" />
      <Choice
        label="役割"
        name="role"
        required
        options={roles.map((role) => [role, ROLES[role]] as const)}
        defaultValue={of?.role ?? roles[0]}
      />
    </>
  );
}

function Actions({ user, onSignIn }: { user: AdminUserFragment; onSignIn: () => void }): ReactNode {
  const { id: userId, name } = user;
  // Whoever shuts themselves out may be the only administrator.
  const isSelf = useViewer().id === userId;
  return (
    <div className="row">
      <Button onClick={onSignIn}>ログイン設定</Button>
      <WriteDialog
        label="変更"
        title="利用者を変更"
        mutation="userUpdate"
        input={(values) => ({
          userId,
          ...values.changed((form) => ({ ...userOf(form), disabled: form.flag('disabled') })),
        })}
        submit="保存する"
        done="保存しました"
      >
        <Fields owner={ownerOf(user)} of={user} />
        {!isSelf && (
          <CheckField
            label="利用を停止する（すぐにログアウトされます）"
            name="disabled"
            defaultChecked={user.disabled}
          />
        )}
      </WriteDialog>
      {!isSelf && (
        <RemoveButton name={name} mutation="userDelete" input={{ userId }}>
          すぐにログアウトされます。監査ログには氏名が残ります。
        </RemoveButton>
      )}
    </div>
  );
}

const placeOf = ({ hospital, organisation }: AdminUserFragment): string | undefined =>
  (hospital ?? organisation)?.name;

const plain = (text: string): string => text.normalize('NFKC').toLowerCase().replace(/\s/g, '');

/** One owner's users; without an owner, everybody's. */
export function Users({ owner }: { owner: Owner | null }): ReactNode {
  const organisationId = owner?.id;
  const read = usePages(AdminUsersDocument, { organisationId }, (data) => data.users, {
    all: true,
  });
  const [search, setSearch] = useState('');
  const [opened, setOpened] = useState<string>();
  const openedUser = read.data?.find(({ id }) => id === opened);
  const matches = (user: AdminUserFragment): boolean =>
    plain([user.name, user.email, placeOf(user)].join()).includes(plain(search));
  const title = owner ? '利用者を追加' : 'システム管理者を追加';
  const add = (
    <WriteDialog
      label={
        <>
          <Plus />
          {title}
        </>
      }
      title={title}
      mutation={AdminUserCreateDocument}
      onDone={({ user }) => setOpened(user?.id)}
      input={(values) => ({ organisationId, ...userOf(values) })}
      submit="追加する"
      done="追加しました"
    >
      <Fields owner={owner} />
    </WriteDialog>
  );
  return (
    <Card title={owner ? '利用者' : 'すべての利用者'} actions={add}>
      <Loaded read={read} empty="この画面を使う人を追加してください。">
        {(users) => (
          <>
            {(users.length >= SEARCH_FROM || search) && (
              <TextField
                label="氏名、メールアドレス、所属で探す"
                type="search"
                value={search}
                onChange={({ target }) => setSearch(target.value)}
              />
            )}
            <PagedTable
              label="利用者"
              rows={users.filter(matches)}
              columns={[
                {
                  title: '氏名',
                  cell: ({ name, disabled }) => (
                    <>
                      {name} {disabled && <Badge tone="bad">停止中</Badge>}
                    </>
                  ),
                },
                !owner && { title: '所属', cell: placeOf },
                {
                  title: '役割',
                  cell: ({ role }) => <span className="nowrap">{ROLES[role]}</span>,
                },
                { title: 'メールアドレス', cell: ({ email }) => email },
                {
                  title: 'ログイン方法',
                  cell: (user) => methodsOf(user) || <Badge tone="warn">未設定</Badge>,
                },
                {
                  title: '操作',
                  cell: (user) => <Actions user={user} onSignIn={() => setOpened(user.id)} />,
                },
              ]}
            />
          </>
        )}
      </Loaded>
      {openedUser && (
        <Dialog broad title={`${openedUser.name}のログイン`} onClose={() => setOpened(undefined)}>
          <UserSignIn user={openedUser} />
        </Dialog>
      )}
    </Card>
  );
}

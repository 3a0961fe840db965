import { Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import {
  AdminClientCreateDocument,
  AdminClientsDocument,
  AdminClientSecretRotateDocument,
  type AdminClientFragment,
  type Role,
} from '../../api/graph.generated.ts';
import { usePages } from '../../api/use-pages.ts';
import { Badge, Callout, Card } from '../../ui/blocks.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { CheckField, Choice, Choices, TextArea, TextField } from '../../ui/fields.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { Table } from '../../ui/table.tsx';
import { WriteDialog } from '../../ui/writes.tsx';
import { ROLES } from '../../words/roles.ts';
import { Copyable } from '../copyable.tsx';
import { rolesAt, type Owner } from '../owner.ts';
import { RemoveButton } from '../remove-button.tsx';

const SCOPES: Record<string, string> = {
  'patients:read': '傷病者を読む',
  'patients:write': '傷病者を書く',
  'identity:read': '氏名・生年月日を読む',
  'hospitals:write': '医療機関の情報を書く',
  'directory:read': '組織と利用者を読む',
  'directory:write': '組織と利用者を書く',
  'audit:read': '監査ログを読む',
};

interface Credentials {
  client: { id: string } | null;
  secret: string | null;
}

function Fields({ of }: { of?: AdminClientFragment }): ReactNode {
  return (
    <>
      <TextField label="名称" name="name" required defaultValue={of?.name} />
      <Choices
        label="許可する操作"
        name="scopes"
        options={SCOPES}
        defaultValue={of?.scopes}
        hint="役割にない権限は、選んでも与えられません"
      />
    </>
  );
}

function Actions({
  client,
  onSecret,
}: {
  client: AdminClientFragment;
  onSecret: (made: Credentials) => void;
}): ReactNode {
  const { id: clientId, name } = client;
  return (
    <div className="row">
      <WriteDialog
        label="変更"
        title={name}
        mutation="clientUpdate"
        input={(values) => ({
          clientId,
          ...values.changed((form) => ({
            name: form.given('name'),
            scopes: form.list('scopes'),
            disabled: form.flag('disabled'),
          })),
        })}
        submit="保存する"
        done="保存しました"
      >
        <Copyable label="クライアント ID" value={clientId} />
        <Fields of={client} />
        <CheckField label="利用を停止する" name="disabled" defaultChecked={client.disabled} />
      </WriteDialog>
      <WriteDialog
        label="公開鍵"
        title="SMART の公開鍵"
        mutation="clientKeysSet"
        needsChange
        input={(values) => ({
          clientId,
          jwks: values.text('jwks'),
          jwksUrl: values.text('jwksUrl'),
        })}
        submit="保存する"
        done="保存しました"
      >
        <p className="muted">どちらか一方を入力します。両方を空にすると、鍵を消します。</p>
        <TextField
          label="JWKS の URL"
          name="jwksUrl"
          type="url"
          defaultValue={client.jwksUrl ?? ''}
        />
        <TextArea label="JWKS（JSON）" name="jwks" rows={5} defaultValue={client.jwks ?? ''} />
      </WriteDialog>
      <WriteDialog
        label="シークレット再発行"
        title="シークレットを再発行しますか"
        mutation={AdminClientSecretRotateDocument}
        input={() => ({ clientId })}
        submit="再発行する"
        onDone={onSecret}
      >
        <p>{name}は、新しいシークレットを設定するまで接続できなくなります。</p>
      </WriteDialog>
      <RemoveButton name={name} mutation="clientDelete" input={{ clientId }}>
        このシステムは、すぐに接続できなくなります。
      </RemoveButton>
    </div>
  );
}

/** One owner's partner systems; without an owner, everybody's. */
export function Clients({ owner }: { owner: Owner | null }): ReactNode {
  const organisationId = owner?.id;
  const read = usePages(AdminClientsDocument, { organisationId }, (data) => data.clients);
  const [made, setMade] = useState<Credentials>();
  const roles: Role[] = owner?.kind === 'HOSPITAL' ? ['EMR', 'HOSPITAL'] : rolesAt(owner);
  const title = owner ? '連携システムを追加' : '管理用のシステムを追加';
  const add = (
    <WriteDialog
      label={
        <>
          <Plus />
          {title}
        </>
      }
      title={title}
      mutation={AdminClientCreateDocument}
      input={(values) => ({
        organisationId,
        name: values.given('name'),
        role: values.given<Role>('role'),
        scopes: values.list('scopes'),
      })}
      submit="追加する"
      onDone={setMade}
    >
      <Choice
        label="役割"
        name="role"
        required
        options={roles.map((role) => [role, ROLES[role]] as const)}
        defaultValue={roles[0]}
      />
      <Fields />
    </WriteDialog>
  );
  return (
    <Card title="連携システム" actions={add}>
      <Loaded read={read} empty="電子カルテや消防OAなど、API でつなぐシステムがここに並びます。">
        {(rows) => (
          <Table
            label="連携システム"
            rows={rows}
            columns={[
              {
                title: '名称',
                cell: ({ name, disabled }) => (
                  <>
                    {name} {disabled && <Badge tone="bad">停止中</Badge>}
                  </>
                ),
              },
              !owner && {
                title: '所属',
                cell: ({ hospital, organisation }) => (hospital ?? organisation)?.name,
              },
              { title: '役割', cell: ({ role }) => <span className="nowrap">{ROLES[role]}</span> },
              {
                title: '許可する操作',
                cell: ({ scopes }) => (
                  <span className="small">
                    {scopes.map((scope) => SCOPES[scope] ?? scope).join('、')}
                  </span>
                ),
              },
              { title: '操作', cell: (client) => <Actions client={client} onSecret={setMade} /> },
            ]}
          />
        )}
      </Loaded>
      {made && (
        <Dialog title="接続に使う情報" onClose={() => setMade(undefined)}>
          <Copyable label="クライアント ID" value={made.client?.id ?? ''} />
          {made.secret && <Copyable label="シークレット" value={made.secret} />}
          <Callout tone="warn">
            {made.secret
              ? 'シークレットが表示されるのは、この一度だけです。'
              : '通信が途切れたため、シークレットを表示できません。再発行してください。'}
          </Callout>
        </Dialog>
      )}
    </Card>
  );
}

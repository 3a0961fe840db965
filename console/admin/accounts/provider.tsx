import type { ReactNode } from 'react';
import {
  AdminProviderDocument,
  AdminSignInSettingsDocument,
  type AdminProviderQuery,
  type OidcProviderSetInput,
} from '../../api/graph.generated.ts';
import { useRead } from '../../api/use-read.ts';
import { Card, Empty, Facts } from '../../ui/blocks.tsx';
import { CheckField, TextField } from '../../ui/fields.tsx';
import type { Values } from '../../ui/form.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { WriteDialog } from '../../ui/writes.tsx';
import { Copyable } from '../copyable.tsx';
import { RemoveButton } from '../remove-button.tsx';

function RedirectUri(): ReactNode {
  return (
    <Loaded read={useRead(AdminSignInSettingsDocument, {})}>
      {({ signInSettings }) => (
        <Copyable label="相手側に登録するリダイレクト URI" value={signInSettings.oidcRedirectUri} />
      )}
    </Loaded>
  );
}

type Settings = Omit<OidcProviderSetInput, 'organisationId'>;

function settingsOf(values: Values): Settings {
  return {
    name: values.given('name'),
    issuer: values.given('issuer'),
    clientId: values.given('clientId'),
    clientSecret: values.text('clientSecret') ?? undefined,
    trustsEmail: values.flag('trustsEmail'),
  };
}

function Fields({
  provider,
}: {
  provider?: AdminProviderQuery['oidcProviders']['nodes'][number];
}): ReactNode {
  return (
    <>
      <RedirectUri />
      <TextField label="ログイン画面での名称" name="name" required defaultValue={provider?.name} />
      <TextField
        label="発行者の URL"
        name="issuer"
        type="url"
        required
        defaultValue={provider?.issuer}
      />
      <TextField
        label="クライアント ID"
        name="clientId"
        required
        defaultValue={provider?.clientId}
      />
      <TextField
        label="クライアントシークレット"
        name="clientSecret"
        type="password"
        autoComplete="new-password"
        required={!provider}
        hint={provider && '変えないときは空のままにします'}
      />
      <CheckField
        label="確認済みの印がないメールアドレスも信頼する"
        name="trustsEmail"
        defaultChecked={provider?.trustsEmail}
      />
      <p className="small muted">
        Microsoft Entra ID で必要です。職員が自分のアドレスを変えられない場合にだけ選んでください。
      </p>
    </>
  );
}

/** An organisation's own OpenID Connect provider. */
export function Provider({ organisationId }: { organisationId: string }): ReactNode {
  const read = useRead(AdminProviderDocument, { organisationId });
  const provider = read.data?.oidcProviders.nodes[0];
  const form = { title: 'OpenID Connect', submit: '保存する', done: '保存しました' };
  const actions = (
    <>
      {provider ? (
        <WriteDialog
          {...form}
          label="設定を変更"
          mutation="oidcProviderUpdate"
          input={(values) => ({ organisationId, ...values.changed(settingsOf) })}
        >
          <Fields provider={provider} />
        </WriteDialog>
      ) : (
        <WriteDialog
          {...form}
          label="OpenID Connect を設定"
          mutation="oidcProviderSet"
          input={(values) => ({ organisationId, ...settingsOf(values) })}
        >
          <Fields />
        </WriteDialog>
      )}
      {provider && (
        <RemoveButton
          verb="解除"
          name={provider.name}
          mutation="oidcProviderRemove"
          input={{ organisationId }}
        >
          この方法を使っている利用者は、すぐにログアウトされます。
        </RemoveButton>
      )}
    </>
  );
  return (
    <Card title="組織のアカウントでのログイン" actions={actions}>
      <Loaded read={read}>
        {() =>
          provider ? (
            <Facts of={{ 名称: provider.name, 発行者: provider.issuer }} />
          ) : (
            <Empty>設定すると、利用者は職場のアカウントでログインできます。</Empty>
          )
        }
      </Loaded>
    </Card>
  );
}

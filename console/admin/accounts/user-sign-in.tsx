import { useState, type ReactNode } from 'react';
import {
  AdminSetupLinkDocument,
  AdminSignInSettingsDocument,
  type AdminSetupLinkMutation,
  type AdminUserFragment,
} from '../../api/graph.generated.ts';
import { useRead } from '../../api/use-read.ts';
import { SignInHistory } from '../../sign-in/history.tsx';
import { Callout, Facts } from '../../ui/blocks.tsx';
import { QrPicture } from '../../ui/qr-picture.tsx';
import { WriteButton, WriteDialog } from '../../ui/writes.tsx';
import { fullTime } from '../../words/time.ts';
import { Copyable } from '../copyable.tsx';

type Issued = NonNullable<AdminSetupLinkMutation['userSetupLinkIssue']>;

export function methodsOf({
  signInMethods: { passkeys, passwordSetAt, oidcLinkedAt },
}: AdminUserFragment): string {
  const methods = [
    passkeys.length > 0 && 'パスキー',
    passwordSetAt && 'パスワード',
    oidcLinkedAt && '組織のアカウント',
  ];
  return methods.filter(Boolean).join('、');
}

function SetupLink({ link: { url, svg, expiresAt } }: { link: Issued }): ReactNode {
  if (!url || !svg || !expiresAt)
    return (
      <Callout tone="bad">通信が途切れたため、表示できません。もう一度発行してください。</Callout>
    );
  return (
    <>
      <Callout tone="warn">
        最初に開いた人が、この利用者になります。本人に直接渡してください。期限は{' '}
        {fullTime(expiresAt)} です。
      </Callout>
      <Copyable label="設定用リンク" value={url} />
      <QrPicture svg={svg} alt="設定用リンクの QR コード" width={220} />
    </>
  );
}

/** How one user gets in: their first link, a new one after a lost device, and their history. */
export function UserSignIn({ user }: { user: AdminUserFragment }): ReactNode {
  const {
    id: userId,
    name,
    signInMethods: { isSetUp, lastSignedInAt, setupLinkExpiresAt },
  } = user;
  const sendsEmail = useRead(AdminSignInSettingsDocument, {}).data?.signInSettings.sendsEmail;
  const [link, setLink] = useState<Issued>();
  return (
    <>
      <Facts
        of={{
          ログイン方法: methodsOf(user) || '未設定。招待メールか設定用リンクで、本人が設定します',
          最後のログイン: lastSignedInAt && fullTime(lastSignedInAt),
          未使用のリンク: setupLinkExpiresAt && `${fullTime(setupLinkExpiresAt)} まで有効`,
        }}
      />
      <div className="row">
        {sendsEmail && !isSetUp && (
          <WriteButton
            kind="primary"
            mutation="userInvite"
            input={{ userId }}
            done="招待メールを送ります"
          >
            招待メールを送る
          </WriteButton>
        )}
        <WriteButton mutation={AdminSetupLinkDocument} input={{ userId }} onDone={setLink}>
          設定用リンクを発行
        </WriteButton>
        {isSetUp && (
          <>
            <WriteButton mutation="userSignOut" input={{ userId }} done="ログアウトさせました">
              すべての端末でログアウトさせる
            </WriteButton>
            <WriteDialog
              label="端末をなくしたとき"
              opener={{ kind: 'wary' }}
              title={`${name}のログイン方法を消しますか`}
              mutation={AdminSetupLinkDocument}
              input={() => ({ userId, resetCredentials: true })}
              submit="消して、リンクを発行する"
              look={{ kind: 'danger' }}
              onDone={setLink}
            >
              <p>
                パスキーとパスワードをすべて消し、ログアウトさせます。本人は、新しいリンクから設定し直します。
              </p>
            </WriteDialog>
          </>
        )}
      </div>
      {link && <SetupLink key={link.url} link={link} />}
      <h3>ログイン履歴</h3>
      <SignInHistory userId={userId} />
    </>
  );
}

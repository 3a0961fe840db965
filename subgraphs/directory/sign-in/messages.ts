import { messages as platform } from '../../../platform/messages.ts';
import { catalogue } from '../../../platform/problems.ts';

export const missing = {
  passkey: platform.NOT_FOUND('パスキー', 'passkey'),
  provider: platform.NOT_FOUND('組織のログイン設定', 'provider'),
};

export const messages = catalogue({
  SIGN_IN_REFUSED: () => ({
    ja: 'ログインできません。メールアドレス、パスワード、確認コードを確かめてください。一度使ったコードは使えないので、次のコードをお待ちください。',
    en: 'The e-mail address, password or code is wrong. A code works once, so wait for the next.',
  }),
  TOO_MANY_ATTEMPTS: (minutes: number) => ({
    ja: `試行が続いたため、この方法を一時的に止めています。${minutes} 分後にやり直してください。パスキーは今も使えます。`,
    en: `There have been too many attempts. Try again in ${minutes} minutes. A passkey still works.`,
  }),
  USERS_ONLY: () => ({
    ja: 'この操作は、利用者本人のログインでだけ行えます。',
    en: 'Only a person with an account can do this, and no client.',
  }),
  RECENT_SIGN_IN_NEEDED: () => ({
    ja: 'ログイン方法を変えるには本人確認が必要です。ログインし直してから操作してください。',
    en: 'Changing credentials needs a recent sign-in. Sign in again first.',
  }),
  LAST_SIGN_IN_METHOD: () => ({
    ja: 'これを削除するとログインできなくなります。先に別のログイン方法を登録してください。',
    en: 'This is the last way to sign in. Add another first.',
  }),
  PASSKEY_REFUSED: () => ({
    ja: 'このパスキーではログインできません。もう一度試すか、別の方法でログインしてください。続く場合は管理者に連絡してください。',
    en: 'This passkey does not sign in. Try again, use another method, or ask the administrator.',
  }),
  PASSKEY_INVALID: () => ({
    ja: 'パスキーを登録できませんでした。はじめからやり直してください。',
    en: 'The passkey could not be verified, or is known already. Start again.',
  }),
  PASSKEY_NEEDS_HOST_NAME: () => ({
    ja: 'パスキーは、IP アドレスで開いた画面では使えません。ホスト名（この端末のハブなら localhost）で開いてください。',
    en: 'Passkeys do not work at an IP address. Open the hub by its host name, or as localhost.',
  }),
  PASSWORD_LENGTH: (min: number, max: number) => ({
    ja: `パスワードは ${min} 文字以上、${max} 文字以内にしてください。`,
    en: `A password has ${min} to ${max} characters.`,
  }),
  PASSWORD_GUESSABLE: () => ({
    ja: 'このパスワードは簡単に推測されます。繰り返し、数字だけの並び、メールアドレスは避けてください。',
    en: 'This password is easily guessed. Avoid repetition, digits alone, and the e-mail address.',
  }),
  CODE_WRONG: () => ({
    ja: '確認コードが違います。認証アプリに今表示されている 6 桁の数字を入力してください。',
    en: 'The code is wrong or used. Give the six digits that the authenticator app shows now.',
  }),
  TOTP_KEY_EXPIRED: () => ({
    ja: '認証アプリの登録が時間切れになりました。画面を開き直して、QR コードの読み取りからやり直してください。',
    en: 'This key for the authenticator app has expired. Start again with a new one.',
  }),
  LINK_INVALID: () => ({
    ja: 'このリンクは使用済みか、有効期限が切れています。新しいリンクを取り寄せてください。',
    en: 'This link has been used or has expired. Ask for a new one.',
  }),
  EMAIL_NOT_SET_UP: () => ({
    ja: 'このハブはメールを送れません。管理者が設定用リンクを発行して、本人に渡してください。',
    en: 'This hub has no mail server. The administrator can hand over a set-up link instead.',
  }),
  ALREADY_SET_UP: () => ({
    ja: 'この利用者はログイン方法を登録済みです。入れない場合は、設定用リンクを発行して本人に渡してください。',
    en: 'This user can already sign in. If they have lost the means, hand over a set-up link.',
  }),
  USER_SHUT_OUT: () => ({
    ja: 'この利用者は利用停止中か、所属が使われていません。先に再開してください。',
    en: 'This user is disabled, or their organisation is out of use.',
  }),
  PROVIDER_UNAVAILABLE: () => ({
    ja: '組織のログイン画面につながりません。別の方法でログインするか、管理者に連絡してください。',
    en: "The organisation's provider cannot be reached. Use another method, or ask the administrator.",
  }),
  PROVIDER_NOT_DISCOVERED: () => ({
    ja: 'この発行者 URL から OpenID Connect の設定を読めません。URL と、サーバーが動いていることを確かめてください。',
    en: 'No OpenID Connect discovery document for this issuer could be read. Check the URL and the server.',
  }),
  PROVIDER_ORIGIN_NOT_ALLOWED: (origin: string) => ({
    ja: `このプロバイダーは ${origin} も使います。接続を許可する宛先への追加を運用者に依頼してください。`,
    en: `This provider also uses ${origin}. Ask for it to be added to KYUKYU_OUTBOUND_ALLOW_LIST.`,
  }),
  PROVIDER_REFUSED: () => ({
    ja: '組織のアカウントでのログインが完了しませんでした。はじめからやり直してください。',
    en: "Signing in through the organisation's provider did not complete. Start again.",
  }),
  PROVIDER_USER_UNKNOWN: () => ({
    ja: 'この組織のアカウントでは、救急ハブを利用できません。管理者に登録を確かめてもらってください。',
    en: 'This account at the provider belongs to no user who may sign in. Ask the administrator.',
  }),
});

import { SCOPES } from '../../platform/access/actor.ts';
import { messages as platform } from '../../platform/messages.ts';
import { catalogue } from '../../platform/problems.ts';

export const missing = {
  organisation: platform.NOT_FOUND('組織', 'organisation'),
  department: platform.NOT_FOUND('消防本部', 'fire department'),
  crew: platform.NOT_FOUND('救急隊', 'crew'),
  qrCode: platform.NOT_FOUND('QR コード', 'QR code'),
  device: platform.NOT_FOUND('端末', 'device'),
  account: platform.NOT_FOUND('アカウント', 'account'),
  phoneNumber: platform.NOT_FOUND('電話番号', 'phone number'),
};

export const messages = catalogue({
  NAME_TAKEN: () => ({
    ja: 'この消防本部には同じ名前の救急隊があります。',
    en: 'The fire department already has a crew of this name.',
  }),
  CASES_STILL_OPEN: (patients: number, incidents: number) => ({
    ja: `対応中の傷病者が ${patients}人、出動中の事案が ${incidents}件あるため、まだ廃止できません。救急隊に引継か搬送取消の記録を、指令員に事案の終了を依頼してください。残ったものは48時間で自動的に終了します。`,
    en: `${patients} patients and ${incidents} incidents are still open. Have the crew hand over or cancel its patients, and the dispatcher close the incidents. What is left closes by itself after 48 hours.`,
  }),
  MISSIONS_STILL_OPEN: (missions: number) => ({
    ja: `進行中のドクターヘリの事案が ${missions}件あるため、まだ廃止できません。運航管理室に、帰着かキャンセルの記録を依頼してください。`,
    en: `${missions} Doctor-Heli missions are still open. Have the operator's desk finish or cancel them.`,
  }),
  EMAIL_TAKEN: () => ({
    ja: 'このメールアドレスの利用者は登録済みです。',
    en: 'A user with this e-mail address exists.',
  }),
  PHONE_NUMBER_TAKEN: () => ({
    ja: 'この電話番号は、同じ通知先に登録済みです。',
    en: 'This number is already registered for the same crew or hospital.',
  }),
  ONE_OWNER_NEEDED: () => ({
    ja: '救急隊、医療機関、組織のどれか一つだけを指定してください。',
    en: 'Give exactly one of crewId, hospitalId and organisationId.',
  }),
  ROLE_NOT_AVAILABLE: (roles: readonly string[]) => ({
    ja: 'この種類のアカウントには、その役割を指定できません。別の役割を選んでください。',
    en: `The role must be one of ${roles.join(', ')}.`,
  }),
  ROLE_DOES_NOT_FIT: (role: string, kind: string | null) => ({
    ja: kind
      ? 'その役割は、この種別の組織では使えません。組織に合う役割を選んでください。'
      : 'その役割は組織に属しません。所属を外すか、別の役割を選んでください。',
    en: kind
      ? `The role ${role} needs an organisation of the kind ${kind}.`
      : `The role ${role} belongs to no organisation.`,
  }),
  INVALID_KEY_SET: () => ({
    ja: '公開鍵（2048 ビット以上の RSA か P-384）だけを含む JWK Set を JSON で指定してください。',
    en: 'Give a JWK Set in JSON that holds only public keys: RSA of 2,048 bits or more, or P-384.',
  }),
  ONE_KEY_SOURCE_ONLY: () => ({
    ja: '公開鍵そのものと、その URL のどちらか一方だけを指定してください。',
    en: 'Give either jwks or jwksUrl, and not both.',
  }),
  UNKNOWN_SCOPE: () => ({
    ja: '許可する操作に、ハブにないものが含まれています。一覧から選んでください。',
    en: `A scope must be one of ${SCOPES.join(', ')}.`,
  }),
});

/** The codes are those of RFC 6749, section 5.2, which allows only ASCII in their descriptions. */
const ascii = (en: string): { ja: string; en: string } => ({ ja: en, en });

export const oauthMessages = catalogue({
  invalid_request: (detail: string) => ascii(detail),
  invalid_client: (detail = 'The client id or secret is wrong, or the client is disabled.') =>
    ascii(detail),
  invalid_grant: () => ascii('The QR code is unknown or has been revoked. Ask for a new one.'),
  invalid_scope: (scopes: readonly string[]) =>
    ascii(`This client may ask for: ${scopes.join(' ')}`),
  unsupported_grant_type: (types: readonly string[]) =>
    ascii(`grant_type must be ${types.join(' or ')}.`),
});

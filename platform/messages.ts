import type { Role } from './access/actor.ts';
import { catalogue } from './problems.ts';

const ROLE_NAMES: Record<Role, string> = {
  CREW: '救急隊',
  FIRE_DEPARTMENT: '消防本部',
  DISPATCHER: '指令員',
  HOSPITAL: '医療機関',
  EMR: '電子カルテ',
  HELI_DESK: 'ヘリ運航管理',
  FLIGHT_CREW: 'ヘリ運航クルー',
  FLIGHT_MEDIC: '搭乗医師・看護師',
  PREFECTURE: '都道府県',
  REVIEWER: '検証医',
  ADMIN: 'システム管理者',
  SERVICE: 'システム',
};

export const messages = catalogue({
  UNAUTHENTICATED: () => ({
    ja: 'ログインが必要です。ログインし直してください。連携システムは、有効なトークンを付けてください。',
    en: 'A valid token is needed. Send it as Authorization: Bearer …',
  }),
  FOREIGN_ORIGIN: (expected: string) => ({
    ja: `このハブは ${expected} から開いてください。アドレスが違う場合は、公開アドレスの設定を運用者に確かめてください。`,
    en: `A browser must use this hub from ${expected}. If that address is wrong, set KYUKYU_PUBLIC_URL.`,
  }),
  INVALID_JSON: () => ({
    ja: 'JSON として読めません。正しい JSON を Content-Type: application/json で送ってください。',
    en: 'This is not JSON. Send well-formed JSON, with Content-Type: application/json.',
  }),
  FORBIDDEN: (roles: readonly Role[], scope?: string) => ({
    ja: `この操作を行う権限がありません。行えるのは、${roles.map((role) => ROLE_NAMES[role]).join('、')}です。${scope ? '連携システムには、この操作のスコープも必要です。' : ''}`,
    en: `This needs one of the roles ${roles.join(', ')}${scope ? `, and the scope ${scope}` : ''}.`,
  }),
  INTERNAL_SERVER_ERROR: (requestId: string) => ({
    ja: `ハブで問題が起きました。もう一度お試しください。続く場合は管理者に番号 ${requestId} を伝えてください。`,
    en: `The hub failed. Try again; if it keeps failing, give the operator the request id ${requestId}.`,
  }),
  BAD_REQUEST: () => ({
    ja: 'HTTP リクエストとして読めません。URL とヘッダーを確かめてください。',
    en: 'The HTTP request is malformed. Check its URL and headers.',
  }),
  BODY_TOO_LARGE: (mebibytes: number) => ({
    ja: `送信内容が大きすぎます。${mebibytes} MiB 以内にしてください。`,
    en: `The body is too large. Send at most ${mebibytes} MiB.`,
  }),
  UNKNOWN_PARAMETER: (known: readonly string[]) => ({
    ja: `この URL で使えるパラメーターは ${known.join('、')} だけです。`,
    en: `This URL takes no parameter but ${known.join(', ')}.`,
  }),
  INVALID_TEXT: () => ({
    ja: 'NUL 文字または壊れた Unicode 文字が含まれています。取り除いて、UTF-8 で送ってください。',
    en: 'The text holds a NUL character or broken Unicode. Remove it, and send UTF-8.',
  }),
  INVALID_VALUE: (ja: string, en: string) => ({
    ja: `${ja}を指定してください。`,
    en: `Give ${en}.`,
  }),
  PERIOD_REVERSED: () => ({
    ja: '終了日が開始日より前です。終了日には、開始日以降の日付を指定してください。',
    en: 'The period ends before it begins. For to, give a date that is not before from.',
  }),
  REQUIRED: () => ({ ja: 'この項目は空にできません。', en: 'This field cannot be empty.' }),
  OUT_OF_RANGE: (min: number, max: number) => ({
    ja: `${min} から ${max} までの値を指定してください。`,
    en: `Give a value from ${min} to ${max}.`,
  }),
  TOO_LONG: (max: number) => ({
    ja: `${max} 文字以内にしてください。`,
    en: `Use at most ${max} characters.`,
  }),
  TOO_MANY: (max: number) => ({ ja: `${max} 件以内にしてください。`, en: `Give at most ${max}.` }),
  INVALID_ID: () => ({
    ja: 'ID の形式が違います。ハブが返した ID をそのまま指定してください。',
    en: 'This is not an id. Use an id exactly as the hub returned it.',
  }),
  INVALID_DATE: () => ({
    ja: '実在する日付を指定してください（例 1950-03-26）。',
    en: 'Give a real date as YYYY-MM-DD, such as 1950-03-26.',
  }),
  INVALID_DATE_TIME: () => ({
    ja: '実在する日時を指定してください。連携システムからは、時差も付けてください。',
    en: 'Give a real date and time with its offset, such as 2027-01-05T18:00:00+09:00.',
  }),
  URL_NOT_ALLOWED: () => ({
    ja: 'この URL は運用者の許可リストにありません。許可リストへの追加を運用者に依頼してください。',
    en: "This URL is not on the operator's allow-list. Ask for its origin to be added to KYUKYU_OUTBOUND_ALLOW_LIST.",
  }),
  SMART_TOKEN: () => ({
    ja: 'SMART のスコープのトークンは /fhir でだけ使えます。',
    en: 'A token with SMART scopes works only at /fhir.',
  }),
  NOT_FOUND: (ja: string, en: string) => ({
    ja: `${ja}が見つかりません。指定を確かめてください。`,
    en: `There is no such ${en}, or you may not see it.`,
  }),
  VERSION_CONFLICT: (version: number) => ({
    ja: `この記録は先に更新されています（現在の版は ${version}）。読み直してから修正してください。`,
    en: `The record has changed and is now at version ${version}. Read it again, then correct it.`,
  }),
  IDEMPOTENCY_KEY_REUSED: () => ({
    ja: '同じ送信として、別の内容がすでに届いています。記録を確かめ、必要なら新しく送り直してください。',
    en: 'This idempotencyKey was used with other input. Use a new key.',
  }),
  CURSOR_INVALID: () => ({
    ja: 'この一覧またはフィードのカーソルではありません。ハブが返した値をそのまま指定してください。',
    en: 'This is not a cursor of this list or feed. Use one exactly as the hub returned it.',
  }),
  CURSOR_EXPIRED: () => ({
    ja: 'このカーソルからは再開できません。一覧を読み直し、新しいカーソルから続けてください。',
    en: 'The feed cannot resume from this cursor. Read the list again and go on from its cursor.',
  }),
});

import type { MutationInputs } from '../../api/graph.generated.ts';

/** What the audit log records besides mutations. */
const OTHERS = {
  identityRead: '氏名・生年月日の閲覧',
  attachmentRead: '画像の閲覧',
  historyRead: '修正履歴の閲覧',
  guidanceHistoryRead: '口頭指導の修正履歴の閲覧',
  fhirRead: '電子カルテからの読み出し',
  fhirSearch: '電子カルテからの検索',
  fhirPush: '電子カルテへの送信',
  sessionOpen: 'ログイン',
  sessionEnd: 'ログアウト',
  signInFail: 'ログインの失敗',
  passwordReset: 'パスワードの再設定',
  credentialsReset: 'ログイン方法の消去',
  oidcLink: '組織のアカウントとの連携',
};

const WRITES: Partial<Record<keyof MutationInputs, string>> = {
  patientRegister: '傷病者の登録',
  patientUpdate: '傷病者の修正',
  patientConfirm: '受入確定',
  patientConfirmationWithdraw: '受入確定の取消',
  patientDestinationRecord: '搬送先の記録',
  patientRedirect: '搬送先の変更',
  patientCancel: '搬送の取消',
  patientTimesRecord: '時刻の記録',
  acceptanceAnswer: '受入可否の回答',
  userCreate: '利用者の追加',
  userUpdate: '利用者の変更',
  userDelete: '利用者の削除',
  userSetupLinkIssue: '設定用リンクの発行',
  clientCreate: '連携システムの追加',
  clientSecretRotate: 'シークレットの再発行',
  qrCodeIssue: 'QR コードの発行',
  qrCodeRevoke: 'QR コードの無効化',
  deviceRevoke: '端末の無効化',
};

/** The actions that an auditor looks for. */
export const ACTIONS: Record<string, string> = { ...OTHERS, ...WRITES };

/** A mutation's name starts with what it changes. */
const SUBJECTS: [RegExp, string][] = [
  [/^(patient|vitals|enquiry|outcome)/, '傷病者'],
  [/^attachment/, '画像'],
  [/^incident/, '事案'],
  [/^guidance/, '口頭指導'],
  [/^(mission|heli|aircraft|landingPoint)/, 'ドクターヘリ'],
  [/^(hospital|beds|diversion|rota)/, '医療機関'],
  [/^(medicalArea|ranking|boundaries)/, '地域'],
  [/^(urgent|detailed|disaster|emis|operatingMode)/, '災害情報'],
  [/^(transport|oaProfile)/, '消防OA'],
  [/^(notice|delivery|webhook|fhirEndpoint|phoneNumber)/, '通知'],
  [/^(organisation|crew|qrCode)/, '組織'],
  [/^(user|client|pass|totp|oidc|viewer|session|signIn)/, 'アカウント'],
];

export function actionName(action: string): string {
  const subject = SUBJECTS.find(([pattern]) => pattern.test(action))?.[1] ?? 'その他';
  return ACTIONS[action] ?? `${subject}の操作`;
}

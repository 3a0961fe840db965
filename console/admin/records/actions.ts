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
  patientReaddress: '廃止された医療圏などからの表示先の変更',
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
  patientMove: '傷病者の事案の付け替え',
  patientKeep: '端末での傷病者の引き受け',
  acceptanceAnswer: '受入可否の回答',
  urgentReportFile: '災害の緊急時入力',
  detailedReportFile: '災害の詳細入力',
  operatingModeSet: '運用モードの切り替え',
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
  [/^patient/, '傷病者'],
  [/^vitals/, 'バイタル'],
  [/^enquiry/, '電話照会'],
  [/^outcome/, '転帰'],
  [/^attachment/, '画像'],
  [/^incident/, '事案'],
  [/^guidance/, '口頭指導'],
  [/^landingPoint/, '離着陸場所'],
  [/^(mission|heli|aircraft)/, 'ドクターヘリ'],
  [/^beds/, '空床'],
  [/^diversion/, '受入停止'],
  [/^rota/, '輪番'],
  [/^hospital/, '医療機関'],
  [/^(medicalArea|ranking|boundaries)/, '地域'],
  [/^(urgent|detailed|disaster|emis|operatingMode)/, '災害情報'],
  [/^(transport|oaProfile)/, '消防OA'],
  [/^(notice|delivery|webhook|fhirEndpoint|phoneNumber)/, '通知'],
  [/^organisation/, '組織'],
  [/^crew/, '救急隊'],
  [/^qrCode/, 'QR コード'],
  [/^(user|client|pass|totp|oidc|viewer|session|signIn)/, 'アカウント'],
];

/** And it ends with what it does. */
const VERBS: [RegExp, string][] = [
  [/(Create|Add|Open)$/, '追加'],
  [/(Update|Correct|Set|Save)$/, '変更'],
  [/(Delete|Remove)$/, '削除'],
  [/Archive$/, '廃止'],
  [/(Restore|Reopen)$/, '復元'],
  [/(Void|Retract|Cancel)$/, '取消'],
  [/(Close|End|Lift|Expire)$/, '終了'],
  [/Import$/, '取込'],
  [/Erase$/, '消去'],
  [/(Record|Log|Report|File)$/, '記録'],
];

export function actionName(action: string): string {
  const subject = SUBJECTS.find(([pattern]) => pattern.test(action))?.[1] ?? 'その他';
  const verb = VERBS.find(([pattern]) => pattern.test(action))?.[1] ?? '操作';
  return ACTIONS[action] ?? `${subject}の${verb}`;
}

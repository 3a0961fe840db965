import { messages as platform } from '../../platform/messages.ts';
import { catalogue, type Problem } from '../../platform/problems.ts';
import type { PatientStatus } from './schema.generated.ts';

const TIMES: Record<string, string> = {
  sceneArrivedAt: '現着',
  contactedAt: '接触',
  destinationDecidedAt: '搬送先決定',
  departedAt: '現発',
  arrivedAt: '病着',
  handedOverAt: '引継',
  startedAt: '開始',
  endedAt: '終了',
};

/** Why a step that needs another status cannot be taken. */
const STATUSES: Record<PatientStatus, string> = {
  COORDINATING: '搬送先がまだ決まっていないか、取り下げられています',
  DESTINATION_RECORDED: '搬送先がすでに記録されています',
  CONFIRMED: '医療機関がすでに受入を確定しています',
  CANCELLED: '搬送が取り消されています',
};

export const missing = {
  patient: {
    code: 'NOT_FOUND',
    text: {
      ja: '傷病者が見つかりません。指定が違うか、搬送先がほかに決まって表示されなくなっています。',
      en: 'There is no such patient, or you no longer see them: they may have been placed elsewhere.',
    },
  } satisfies Problem,
  incident: platform.NOT_FOUND('救急事案', 'incident'),
  vitals: platform.NOT_FOUND('バイタルサイン', 'set of vitals'),
  enquiry: platform.NOT_FOUND('受入照会', 'enquiry'),
  attachment: platform.NOT_FOUND('画像・動画', 'attachment'),
};

export const messages = catalogue({
  ERASED: () => ({
    ja: '保存期間を過ぎて消去された記録は変更できません。',
    en: 'The record has been erased at the end of its retention, and cannot be changed.',
  }),
  IMPOSSIBLE_BIRTH_DATE: (maxAge: number) => ({
    ja: `生年月日が未来か、${maxAge} 歳を超えています。年を確かめてください。`,
    en: `The birth date is in the future, or more than ${maxAge} years ago. Check the year.`,
  }),
  IMPOSSIBLE_TIME: () => ({
    ja: '時刻が未来か、事案の開始より 2 日以上前です。日付と端末の時計を確かめてください。',
    en: "The time is in the future, or over two days before the record began. Check the date and the device's clock.",
  }),
  TIMES_OUT_OF_ORDER: (earlier: string, later: string) => ({
    ja: `${TIMES[later] ?? later}が${TIMES[earlier] ?? earlier}より前になります。実際の時刻を入力してください。`,
    en: `${later} would be before ${earlier}. Give the times at which they really happened.`,
  }),
  INVALID_JCS: (levels: readonly number[]) => ({
    ja: `JCS は ${levels.join('、')} のいずれかです。`,
    en: `JCS is one of ${levels.join(', ')}.`,
  }),
  DIASTOLIC_ABOVE_SYSTOLIC: () => ({
    ja: '拡張期血圧が収縮期血圧を超えています。逆になっていないか確かめてください。',
    en: 'The diastolic pressure is above the systolic. Check whether they are swapped.',
  }),
  NO_MEASUREMENT: () => ({
    ja: '測定値を 1 つ以上入力してください。',
    en: 'Give at least one measurement.',
  }),
  INVALID_TRANSITION: (status: PatientStatus, allowed: readonly string[]) => ({
    ja: `この傷病者は${STATUSES[status]}。この操作はできないので、最新の状態を確かめてください。`,
    en: `This cannot be done while the patient is ${status}. What can: ${allowed.join(', ')}.`,
  }),
  ONE_HOSPITAL_NEEDED: () => ({
    ja: '医療機関は、一覧から選ぶか名前を入力するかの、どちらか一方で指定してください。',
    en: 'Give either hospitalId or unlistedHospital, and not both.',
  }),
  NO_DESTINATION: () => ({
    ja: '搬送先がまだありません。先に搬送先を記録してください。',
    en: 'The patient has no destination. Record one first.',
  }),
  DRILL_MISMATCH: () => ({
    ja: '訓練の事案と実際の事案の間では、傷病者を移せません。誤登録として取り消し、正しい事案で登録し直してください。',
    en: 'A patient cannot move between a drill and a real incident. Cancel them as registered in error, and register them again.',
  }),
  SAME_DESTINATION: () => ({
    ja: 'すでにこの医療機関が搬送先です。',
    en: 'This hospital is the destination already.',
  }),
  REASON_WITHOUT_DECLINE: () => ({
    ja: '理由は結果が受入不可のときだけ指定できます。',
    en: 'A reason goes only with the result DECLINED.',
  }),
  PATIENTS_STILL_OPEN: (numbers: readonly string[]) => ({
    ja: `対応中の傷病者がいます（${numbers.join('、')}）。引継ぎか取消しを先に記録してください。`,
    en: `Patients are still open (${numbers.join(', ')}). Record their handover or cancel them first.`,
  }),
  LIMIT_REACHED: (max: number) => ({
    ja: `1 人の傷病者に登録できるのは ${max} 件までです。`,
    en: `One patient can have at most ${max} of these.`,
  }),
  INVALID_EXPIRY: (hours: number) => ({
    ja: `期限は今から ${hours} 時間以内の未来にしてください。`,
    en: `The expiry must be in the next ${hours} hours.`,
  }),
  UNSUPPORTED_FILE: () => ({
    ja: '写真（JPEG、PNG、WebP）か動画（MP4、QuickTime）を送ってください。HEIC は JPEG に変換してください。',
    en: 'Send a photo (JPEG, PNG, WebP) or a clip (MP4, QuickTime). Convert HEIC to JPEG.',
  }),
  DAMAGED_FILE: () => ({
    ja: 'ファイルが壊れているか、途中で切れています。もう一度送ってください。',
    en: 'The file is damaged or cut short. Send it again.',
  }),
  IMAGE_TOO_LARGE: (megapixels: number) => ({
    ja: `写真の画素数が多すぎます。${megapixels} メガピクセル以内にしてください。`,
    en: `The photo has more than ${megapixels} megapixels. Send a smaller one.`,
  }),
  RANGE_NOT_SATISFIABLE: () => ({
    ja: '指定された範囲がファイルの外にあります。',
    en: 'The Range lies outside the file.',
  }),
  CREW_UNKNOWN: (name: string) => ({
    ja: `救急隊「${name}」は自消防本部にありません。ハブに登録された名称の全体を指定してください。`,
    en: `Your fire department has no crew named "${name}". Give its whole name as the hub lists it.`,
  }),
  CREW_AMBIGUOUS: (name: string) => ({
    ja: `「${name}」に当たる救急隊が複数あります。名称ではなく救急隊の ID で指定してください。`,
    en: `Several crews are named like "${name}". Give the one that you mean in crewIds.`,
  }),
  FORBIDDEN: () => ({
    ja: '医療機関は自院の応需状況を、日別か月別でのみ集計できます。ほかの区分と絞り込みを外してください。',
    en: 'A hospital gets its own figures by day or month only. Remove the other dimensions and the filter.',
  }),
  SUBGRAPH_TIMEOUT: () => ({
    ja: '集計が時間内に終わりませんでした。期間を短くするか、しばらくしてからやり直してください。',
    en: 'The figures were not ready in time. Ask for a shorter period, or try again later.',
  }),
});

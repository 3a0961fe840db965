import { messages as platform } from '../../../platform/messages.ts';
import { catalogue } from '../../../platform/problems.ts';

export const TIME_NAMES: Record<string, string> = {
  calledAt: '覚知',
  dispatchedAt: '出場',
  sceneArrivedAt: '現着',
  contactedAt: '接触',
  enquiryStartedAt: '照会開始',
  destinationDecidedAt: '搬送先決定',
  departedAt: '現発',
  arrivedAt: '病着',
  handedOverAt: '医師引継',
  returnedAt: '帰署',
};

const SETTLE = {
  ja: 'この行は傷病者に結び付けずに保存しました。搬送記録の「照合待ち」から確定してください。',
  en: 'The row is stored without a patient. Settle it from the list doubtfulTransports.',
};

export const missingRecord = platform.NOT_FOUND('OA の記録', 'record from the OA');

export const messages = catalogue({
  KEY_MISSING: () => ({
    ja: '署所コードと出場番号の両方を入力してください。患者番号があれば両方とも省略できます。',
    en: 'Give both the station code and the dispatch number. With a patient number, both may be left out.',
  }),
  DUPLICATE_ROW: (row: number) => ({
    ja: `${row} 行目と同じ搬送です。別の傷病者なら救護者番号を変え、同じなら一方を削除してください。`,
    en: `Row ${row} is the same transport. Give another patient their own casualty number, or remove one row.`,
  }),
  TIME_IN_FUTURE: () => ({
    ja: '日時が未来です。年月日を確かめてください。',
    en: 'The time is in the future. Check the date.',
  }),
  TIME_TOO_EARLY: (year: number) => ({
    ja: `日時が ${year} 年より前です。年と元号を確かめてください。`,
    en: `The time is before ${year}. Check the year and its era.`,
  }),
  TIME_TOO_LATE: (days: number) => ({
    ja: `覚知から ${days} 日を超えています。年月日を確かめてください。`,
    en: `The time is over ${days} days after the call. Check the date.`,
  }),
  TIMES_OUT_OF_ORDER: (earlier: string, later: string) => ({
    ja: `${TIME_NAMES[later]}が${TIME_NAMES[earlier]}より前です。実際の時刻に直してください。`,
    en: `${later} is before ${earlier}. Give the times at which they really happened.`,
  }),
  TIMES_UNUSUAL: (earlier: string, later: string) => ({
    ja: `ハブの記録も合わせると、${TIME_NAMES[later]}が${TIME_NAMES[earlier]}より前になります。両方の時刻を確かめてください。`,
    en: `With any times from the hub, ${later} is before ${earlier}. Check both.`,
  }),
  NEWBORN_WITH_AGE: () => ({
    ja: '新生児の年齢は 0 です。どちらかを直してください。',
    en: "A newborn's age is 0. Correct one or the other.",
  }),
  CORRECTED_IN_HUB: () => ({
    ja: 'この値はハブで訂正される前のものです。ハブの現在の値を使います。OA の値も直してください。',
    en: 'The hub has corrected this value since, and its correction stands. Correct it in the OA too.',
  }),
  CREW_UNKNOWN: (name: string) => ({
    ja: `救急隊「${name}」を自消防本部の隊の一つに特定できません。名前だけを保存します。ハブでの名前に合わせてください（同じ名前の行には繰り返し表示しません）。`,
    en: `"${name}" is not the name of exactly one of your crews, so only the name is kept. Use the hub's name for it. Other rows with this name are not listed.`,
  }),
  HOSPITAL_UNKNOWN: () => ({
    ja: 'この名前の医療機関は一覧にありません。名前だけを保存します。正式名称に合わせてください（同じ名前の行には繰り返し表示しません）。',
    en: 'No listed hospital has this name, so only the name is kept. Use its whole name. Other rows with this name are not listed.',
  }),
  HOSPITAL_AMBIGUOUS: (count: number) => ({
    ja: `この名前の医療機関が ${count} 件あり、特定できません。名前だけを保存します（同じ名前の行には繰り返し表示しません）。`,
    en: `${count} hospitals have this name, so only the name is kept. Other rows with this name are not listed.`,
  }),
  PATIENT_UNKNOWN: () => ({
    ja: '自消防本部にこの患者番号の傷病者はいません。番号を確かめてください（例 PA-000244）。',
    en: 'Your fire department has no patient with this number. Check it; a number reads like PA-000244.',
  }),
  PATIENT_DIFFERS: (number: string) => ({
    ja: `患者番号で ${number} に結び付けましたが、性別、年齢または日付がハブの記録と合いません。番号を確かめてください。`,
    en: `The row is joined to ${number} by its number, but the sex, age or day differs from the hub's. Check the number.`,
  }),
  JOIN_KEPT: () => ({
    ja: 'この記録の結び付けは変更しません。担当者が確定済みか、この番号の傷病者に結び付けられないためです。変えるには、搬送記録の画面で結び付けを直してください。',
    en: 'The record stays as it is joined: a person has settled it, or this number cannot be joined. Use transportSettle to change that.',
  }),
  SEVERAL_PATIENTS: () => ({
    ja: `救急隊と時刻の合う傷病者が複数います。${SETTLE.ja}`,
    en: `Several patients fit the crew and the time. ${SETTLE.en}`,
  }),
  SEVERAL_RECORDS: () => ({
    ja: `救急隊と時刻の合う傷病者が、ほかの行にも合います。${SETTLE.ja}`,
    en: `The patient who fits the crew and the time fits another row too. ${SETTLE.en}`,
  }),
  DETAILS_CONTRADICT: () => ({
    ja: `該当する傷病者と性別または年齢が合いません。${SETTLE.ja}`,
    en: `The sex or age contradicts the patient who would fit. ${SETTLE.en}`,
  }),
  NUMBER_TAKEN: () => ({
    ja: `この患者番号は別の記録に結び付いています。${SETTLE.ja}`,
    en: `Another record is joined to this patient number. ${SETTLE.en}`,
  }),
  PATIENT_TAKEN: () => ({
    ja: 'この傷病者は別の記録に結び付いています。先にその記録を切り離すか、削除してください。',
    en: 'Another record is joined to this patient. Declare that one separate, or delete it, first.',
  }),
  ONE_DECISION_NEEDED: () => ({
    ja: '結び付ける傷病者か、別の搬送であることの、どちらか一方だけを指定してください。',
    en: 'Give either patientId or separate: true, and not both.',
  }),
  RECORD_HAS_NO_KEY: () => ({
    ja: 'この記録には署所コードと出場番号がなく、患者番号だけで識別されています。誤りなら削除してください。',
    en: 'The record has no station or dispatch number, and is known by its patient alone. Delete it if it is wrong.',
  }),
  MARK_INVALID: () => ({
    ja: '前回の出力位置には、ハブが返した値をそのまま指定してください。',
    en: 'Use a mark exactly as transportChangeMark returned it.',
  }),
});

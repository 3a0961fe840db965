import { japanDateTime } from '../../platform/clock.ts';
import { messages as platform } from '../../platform/messages.ts';
import { catalogue } from '../../platform/problems.ts';

const list = (items: readonly string[]): string => items.join(', ');

export const missing = {
  aircraft: platform.NOT_FOUND('機体', 'aircraft'),
  hospital: platform.NOT_FOUND('医療機関', 'hospital'),
  incident: platform.NOT_FOUND('救急事案', 'incident'),
  landingPoint: platform.NOT_FOUND('離着陸場所', 'landing point'),
  mission: platform.NOT_FOUND('出動事案', 'mission'),
  operation: platform.NOT_FOUND('災害運用', 'operation'),
  patient: platform.NOT_FOUND('傷病者', 'patient'),
  step: platform.NOT_FOUND('経過の記録', 'step'),
};

export const messages = catalogue({
  PLAN_INVALID: (place: string, fault: string) => ({
    ja: `運航要領の「${place}」を直してください（${fault}）。`,
    en: `Correct "${place}" in the plan: ${fault}`,
  }),
  PLAN_REPEATS: (place: string, value: string) => ({
    ja: `運航要領の「${place}」に ${value} が重複しています。`,
    en: `The plan has ${value} twice in "${place}".`,
  }),
  PLAN_LACKS_ENTRY: (id: string) => ({
    ja: `運航要領が参照している ${id} が一覧にありません。`,
    en: `The plan refers to ${id}, and does not list it.`,
  }),
  PLAN_HOURS_INVALID: (month: number) => ({
    ja: `${month}月の時刻は、日出、待機開始、待機終了、日没の順にしてください。`,
    en: `In month ${month}, standby must begin after sunrise, and then end before sunset.`,
  }),
  NOT_IN_PLAN: (known: readonly string[]) => ({
    ja: '運航要領にない項目です。画面を読み込み直して、選び直してください。',
    en: `The plan has no such id. It has: ${list(known)}.`,
  }),
  ALREADY_LINKED: () => ({
    ja: 'この機関は、同じ運航要領の別の項目に対応付け済みです。',
    en: 'This organisation is already linked to another entry of the plan.',
  }),
  PLAN_NEEDED: () => ({
    ja: 'この場所を運航範囲とする運航要領が見つかりません。要請するヘリを指定してください。',
    en: 'No plan is known to cover this place. Give plan or aircraftId.',
  }),
  NO_AIRCRAFT: (plan: string) => ({
    ja: 'この運航要領の機体がハブに登録されていません。電話で要請してください。',
    en: `The hub has no aircraft under the plan ${plan}. Request by telephone.`,
  }),
  AIRCRAFT_COMMITTED: () => ({
    ja: 'この機体は別の事案に出動中です。出動不可と回答するか、別の機体を指定してください。',
    en: 'This aircraft is committed to another mission. Decline as BUSY, or name another.',
  }),
  AIRCRAFT_OUT_OF_SERVICE: () => ({
    ja: 'この機体は運休中です。出動不可と回答するか、別の機体を指定してください。',
    en: 'This aircraft is out of service. Decline as MAINTENANCE, or name another.',
  }),
  AIRCRAFT_FULL: (most: number) => ({
    ja: `搬送できる傷病者は ${most} 名までです。`,
    en: `The aircraft carries at most ${most} patients.`,
  }),
  SERVICE_SUSPENDED: () => ({
    ja: '災害運用のため、通常運航を停止しています。',
    en: 'Normal service is suspended for a disaster operation.',
  }),
  ALREADY_REQUESTED: (number: string) => ({
    ja: `この事案は同じ機体に要請済みです（${number}）。`,
    en: `This aircraft has already been asked for this incident, as ${number}.`,
  }),
  INVALID_TRANSITION: (step: string, status: string, allowed: readonly string[]) => ({
    ja: '今の状態では、この操作はできません。ほかの人が先に記録した可能性があります。最新の経過を確かめてください。',
    en: `${step} is not possible while ${status}. The steps allowed now: ${list(allowed) || 'none'}.`,
  }),
  NOT_YOUR_STEP: (step: string, parties: readonly string[], allowed: readonly string[]) => ({
    ja: 'この操作は、ほかの機関の担当です。運航管理室に連絡してください。',
    en: `${step} is for ${list(parties)}. The steps allowed to you now: ${list(allowed) || 'none'}.`,
  }),
  IMPOSSIBLE_TIME: () => ({
    ja: '未来の時刻や、2 日より前の時刻は記録できません。',
    en: 'The time cannot be in the future, or more than two days ago.',
  }),
  TIMES_OUT_OF_ORDER: (other: Date) => ({
    ja: `記録済みの時刻（${japanDateTime(other).slice(11, 16)}）と順序が合いません。`,
    en: `The time is out of order with one on record: ${japanDateTime(other)}.`,
  }),
  TIME_NOT_YOURS: () => ({
    ja: 'この時刻は訂正できません。記録した機関か運航管理室に連絡してください。',
    en: 'You cannot correct this time. Ask the party that recorded it, or the desk.',
  }),
  ETA_INVALID: () => ({
    ja: '到着予定時刻は、連絡した時刻から 12 時間以内で指定してください。',
    en: 'Give an arrival within 12 hours after the time of the report.',
  }),
  ERASED: () => ({
    ja: '保存期間を過ぎた記録は変更できません。',
    en: 'The record is past its retention, and cannot be changed.',
  }),
  ONE_PLACE_NEEDED: () => ({
    ja: '登録済みの離着陸場所か、場所の名前のどちらか一方を指定してください。',
    en: 'Give either landingPointId or the name of a place, and not both.',
  }),
  ONE_PAD_NEEDED: () => ({
    ja: '離着陸場所か医療機関の、どちらか一方を指定してください。',
    en: 'Give either landingPointId or hospitalId, and not both.',
  }),
  LANDING_POINT_CLOSED: () => ({
    ja: 'この離着陸場所は閉鎖中です。別の場所を選んでください。',
    en: 'This landing point is closed. Choose another.',
  }),
  ROOFTOP_UNCHECKED: () => ({
    ja: '屋上ヘリポートは、被災後の点検が記録されるまで使えません。',
    en: 'A rooftop pad cannot be used until it is checked after the disaster (heliPadCheck).',
  }),
  CONDITION_NEEDED: () => ({
    ja: '搬送先一覧にない医療機関です。ヘリポート、病院の救急車、消防の搬送のどれで受け入れるかを選んでください。',
    en: 'The plan does not list this hospital. Say which condition it meets: OWN_HELIPORT, OWN_AMBULANCE or FIRE_DEPARTMENT.',
  }),
  PATIENT_EXCLUDED: () => ({
    ja: 'ドクターヘリの搬送対象外の傷病者です。陸路で搬送してください。',
    en: 'The plan excludes this patient from being flown. They must go by road.',
  }),
  PATIENT_DOES_NOT_FIT: () => ({
    ja: 'この出動事案とは別の事案、消防本部、または訓練区分の傷病者です。',
    en: 'This patient is of another incident or fire department than the mission, or only one of them is a drill.',
  }),
  PATIENT_REGISTERED_IN_ERROR: () => ({
    ja: 'この傷病者は、誤登録として取り消されています。',
    en: 'This patient was cancelled as registered in error.',
  }),
  PATIENT_ON_MISSION: () => ({
    ja: 'この傷病者は、すでにヘリの傷病者になっています。違うなら、この事案から外してください。',
    en: 'This patient is on the mission. Take them off with missionPatientRemove.',
  }),
  PATIENT_ON_ANOTHER_MISSION: (number: string) => ({
    ja: `この傷病者は別の出動事案（${number}）に登録されています。`,
    en: `This patient is on another mission, ${number}.`,
  }),
  SAME_HOSPITAL: () => ({
    ja: '搬送元と搬送先が同じです。',
    en: 'The sending and receiving hospitals are the same.',
  }),
  DEPARTMENT_NEEDED: () => ({
    ja: '許可済場外離着陸場間の搬送ではないため、搬送元の管轄消防本部を指定してください。',
    en: "This is not a transfer between two licensed pads, so give the sending hospital's fire department.",
  }),
  AGREEMENTS_MISSING: (parties: readonly string[]) => ({
    ja: `事前調整の了承が、あと ${parties.length} 件必要です。`,
    en: `These have yet to agree: ${list(parties)}.`,
  }),
  AGREEMENT_NOT_YOURS: (parties: readonly string[]) => ({
    ja: 'この了承は記録済みか、ほかの機関が記録するものです。',
    en: `The agreements that you can record now: ${list(parties) || 'none'}.`,
  }),
  APPROVALS_MISSING: (names: readonly string[], ids: readonly string[]) => ({
    ja: `承認が済んでいません: ${names.join('、')}`,
    en: `These have yet to approve: ${list(names.map((name, index) => `${name} (${ids[index]})`))}.`,
  }),
  DISASTER_REQUEST_NEEDED: () => ({
    ja: '災害時の出動は要請に基づきます。要請元か、要請を待てない理由を入力してください。',
    en: 'A disaster operation follows a request. Give requestedBy, or in unrequestedBecause why none can come.',
  }),
  NOT_KEEPER: () => ({
    ja: 'この離着陸場所を管理する機関ではありません。管轄の消防本部か運航管理室に連絡してください。',
    en: 'Your organisation does not keep this pad. Tell its fire department or the operations desk.',
  }),
  DUPLICATE_ROW: (row: number) => ({
    ja: `${row}行目と同じ離着陸場所です。`,
    en: `This is the same landing point as row ${row}.`,
  }),
  POSITION_UNKNOWN: () => ({
    ja: '位置がないため、最寄りの検索には出ません。',
    en: 'It has no position, so it will not be among the nearest.',
  }),
});

/** What the desk should weigh. None of them stops a request. */
export const warnings = catalogue({
  OUTSIDE_HOURS: () => ({
    ja: '要請受付時間の目安の外です。',
    en: 'The request is outside the guide hours.',
  }),
  OUTSIDE_RANGE: () => ({ ja: '運航範囲の外です。', en: "The place is outside the plan's range." }),
  PLACE_UNKNOWN: () => ({
    ja: '市区町村が不明で、運航範囲を確認できません。',
    en: 'The municipality is unknown, so the range was not checked.',
  }),
  DEPARTMENT_NOT_LISTED: () => ({
    ja: '出動要請対象の消防機関ではありません。',
    en: 'The plan does not list this fire department.',
  }),
  AIRCRAFT_UNAVAILABLE: () => ({
    ja: '要請の時点で、機体は出動中か運休中でした。',
    en: 'When asked, the aircraft was committed or out of service.',
  }),
  CARDIAC_ARREST: () => ({
    ja: '心肺停止で、要請できる例外に当たりません。',
    en: 'Cardiac arrest, with none of its exceptions.',
  }),
  EXCLUDED: () => ({
    ja: '搬送対象外の傷病者です。',
    en: 'The plan excludes this patient from being flown.',
  }),
  AGE_UNKNOWN: () => ({
    ja: '年齢条件のあるキーワードですが、年齢が不明です。',
    en: 'A keyword depends on the age, which is unknown.',
  }),
  OTHER_CRITERIA: () => ({
    ja: '現場の県の要請基準がないため、運航要領の基準で判定しました。',
    en: "The plan lacks the criteria of the scene's prefecture, so its own were applied.",
  }),
  OUTSIDE_DAYLIGHT: () => ({
    ja: '日出から日没までの時間外です。',
    en: 'The time is not between sunrise and sunset.',
  }),
  SAFETY_UNCONFIRMED: () => ({
    ja: '着陸前の地上の安全確保が記録されていません。',
    en: 'Ground safety before the landing is not on record.',
  }),
});

export type Warning = keyof typeof warnings;

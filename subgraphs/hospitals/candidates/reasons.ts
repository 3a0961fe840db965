import { japanDateTime } from '../../../platform/clock.ts';
import { catalogue, type Text } from '../../../platform/problems.ts';
import type { EmergencyLevel } from '../schema.generated.ts';

const LEVELS: Record<EmergencyLevel, string> = {
  PRIMARY: '初期',
  SECONDARY: '二次',
  TERTIARY: '三次',
};

/** As 01/05 18:00, in Japan time. */
const at = (time: Date): string =>
  japanDateTime(time).slice(5, 16).replace('-', '/').replace('T', ' ');

function ago(minutes: number): Text {
  const hours = Math.floor(minutes / 60);
  return hours > 0
    ? { ja: `${hours} 時間前`, en: `${hours} h ago` }
    : { ja: `${minutes} 分前`, en: `${minutes} min ago` };
}

/** The reasons for a candidate's place. They are made for each reader, and never stored. */
export const reasons = catalogue({
  FAMILY_HOSPITAL: () => ({ ja: 'かかりつけです。', en: "The patient's usual hospital." }),
  CAPABLE: (need: Text) => ({ ja: `${need.ja}に対応しています。`, en: `Gives ${need.en}.` }),
  NOT_CAPABLE: (need: Text) => ({
    ja: `${need.ja}には対応していません。`,
    en: `Does not give ${need.en}.`,
  }),
  CAPABILITY_UNKNOWN: (need: Text) => ({
    ja: `${need.ja}への対応は未登録です。電話で確認してください。`,
    en: `Has not said whether it gives ${need.en}. Ask on the phone.`,
  }),
  LEVEL_SUITS: (level: EmergencyLevel) => ({
    ja: `${LEVELS[level]}救急で、重症度に合っています。`,
    en: `Its ${level.toLowerCase()} level suits the severity.`,
  }),
  LEVEL_TOO_LOW: (level: EmergencyLevel) => ({
    ja: `${LEVELS[level]}救急のため、この重症度には対応できないおそれがあります。`,
    en: `Its ${level.toLowerCase()} level may be too low for the severity.`,
  }),
  LEVEL_RESERVED: () => ({
    ja: '三次救急のため、より重症の傷病者が優先されます。',
    en: 'A tertiary hospital, which graver patients need first.',
  }),
  DISTANCE: (km: number) => ({
    ja: `直線で約 ${km.toFixed(1)} km です。`,
    en: `About ${km.toFixed(1)} km in a straight line.`,
  }),
  SCENE_POSITION_UNKNOWN: () => ({
    ja: '現場の位置が不明のため、距離は考慮していません。',
    en: "The scene's position is unknown, so distance is not counted.",
  }),
  HOSPITAL_POSITION_UNKNOWN: (km: number) => ({
    ja: `医療機関の位置が不明のため、${km} km とみなしています。`,
    en: `Its position is unknown, so it is counted as ${km} km away.`,
  }),
  ON_DUTY: (department: Text | null, until: Date) => ({
    ja: `${at(until)} まで輪番の当番${department ? `（${department.ja}）` : ''}です。`,
    en: `On duty${department ? ` for ${department.en}` : ''} until ${at(until)}.`,
  }),
  DIVERTING: (until: Date) => ({
    ja: `${at(until)} まで受入停止中です。`,
    en: `On diversion until ${at(until)}.`,
  }),
  DEPARTMENT_DIVERTING: (department: Text, until: Date, need?: Text) => ({
    ja: `${need ? `${need.ja}に必要な` : ''}${department.ja}が ${at(until)} まで受入停止中です。`,
    en: `Its ${department.en} department is on diversion until ${at(until)}${need ? `, and is needed for ${need.en}` : ''}.`,
  }),
  BEDS_FREE: (beds: number, minutes: number) => ({
    ja: `空床が ${beds} 床あります（${ago(minutes).ja}）。`,
    en: `Free beds: ${beds}, counted ${ago(minutes).en}.`,
  }),
  BEDS_FULL: (minutes: number) => ({
    ja: `満床です（${ago(minutes).ja}）。`,
    en: `No free bed, counted ${ago(minutes).en}.`,
  }),
  BEDS_STALE: (minutes: number) => ({
    ja: `空床の報告が古くなっています（${ago(minutes).ja}）。電話で確認してください。`,
    en: `Its bed count is old, from ${ago(minutes).en}. Ask on the phone.`,
  }),
  BEDS_UNKNOWN: () => ({
    ja: '空床の報告がありません。電話で確認してください。',
    en: 'Its free beds are unknown. Ask on the phone.',
  }),
  RECENT_LOAD: (hours: number, transports: number, onTheWay: number, declines: number) => ({
    ja: `直近 ${hours} 時間に受入 ${transports} 件（うち搬送中 ${onTheWay} 件）、受入不可 ${declines} 件です。`,
    en: `In the last ${hours} hours it took ${transports} (${onTheWay} still on the way) and declined ${declines}.`,
  }),
  ACCEPTED: () => ({ ja: '受入可と回答しています。', en: 'Has said yes to this patient.' }),
  DECLINED: () => ({ ja: '受入不可と回答しています。', en: 'Has declined this patient.' }),
  CANNOT_RECEIVE: () => ({
    ja: '被災のため受入できないと報告しています。',
    en: 'Reports that disaster damage stops it receiving patients.',
  }),
  NEEDS_SUPPORT: () => ({
    ja: '被災し、支援が必要と報告しています。',
    en: 'Reports disaster damage, and needs support.',
  }),
  DAMAGE_NOT_REPORTED: () => ({
    ja: '被災状況が未報告です。電話で確認してください。',
    en: 'Has not reported in this disaster. Ask on the phone.',
  }),
  NOT_MEMBER: () => ({
    ja: 'ハブに参加していないため、傷病者情報は届きません。電話で照会してください。',
    en: 'Not a member of the hub, so it cannot see the patient. Phone it.',
  }),
  NOT_ASKED: () => ({
    ja: '選択した医療圏の外です。傷病者情報を見せるには、照会先に追加してください。',
    en: 'Outside the chosen areas. Ask it directly to let it see the patient.',
  }),
});

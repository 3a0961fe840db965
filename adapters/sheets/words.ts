// The graph's values as a Japanese form writes them.
import { japanDateTime, MINUTE } from '../../platform/clock.ts';

type Value = string | null | undefined;

/** A value that the graph gains later is printed as it is, rather than left out. */
const words =
  (known: Record<string, string>) =>
  (value: Value): string =>
    value ? (known[value] ?? value) : '';

export const sex = words({ MALE: '男性', FEMALE: '女性', OTHER: 'その他', UNKNOWN: '不明' });
export const triage = words({ RED: '赤', YELLOW: '黄', GREEN: '緑', BLACK: '黒' });
export const severity = words({
  DEAD: '死亡',
  CRITICAL: '重篤',
  SEVERE: '重症',
  MODERATE: '中等症',
  MILD: '軽症',
  OTHER: 'その他',
});
export const dailyLiving = words({
  INDEPENDENT: '自立',
  PARTLY_ASSISTED: '一部介助',
  FULLY_ASSISTED: '全介助',
  BEDRIDDEN: '寝たきり',
});
export const residence = words({ HOME: '自宅', FACILITY: '施設', OTHER: 'その他' });
export const disposition = words({
  ADMITTED: '入院',
  DISCHARGED: '帰宅',
  TRANSFERRED: '転院',
  DIED: '死亡',
  OTHER: 'その他',
});
export const enquiryResult = words({
  ACCEPTED: '受入可',
  DECLINED: '受入不可',
  NO_ANSWER: '応答なし',
});
export const declineReason = words({
  BUSY: '手術中・患者対応中',
  NO_BEDS: 'ベッド満床',
  CANNOT_TREAT: '処置困難',
  OUTSIDE_SPECIALTY: '専門外',
  NO_DOCTOR: '医師不在',
  FIRST_VISIT: '初診（かかりつけ医なし）',
  OTHER: '理由不明・その他',
});
export const cancelReason = words({
  REFUSED: '辞退・拒否',
  TREATED_AT_SCENE: '現場処置',
  DEAD_AT_SCENE: '明らかな死亡',
  REGISTERED_IN_ERROR: '誤登録',
  OTHER: 'その他',
});
export const accidentType = words({
  FIRE: '火災',
  NATURAL_DISASTER: '自然災害',
  WATER: '水難',
  TRAFFIC: '交通',
  OCCUPATIONAL: '労働災害',
  SPORT: '運動競技',
  INJURY: '一般負傷',
  ASSAULT: '加害',
  SELF_HARM: '自損行為',
  ILLNESS: '急病',
  TRANSFER: '転院搬送',
  OTHER: 'その他',
});

/** 2027年1月5日, from a day or from a time in Japan. */
export function day(date: Value): string {
  if (!date) return '';
  const [year, month, dayOfMonth] = date.slice(0, 10).split('-').map(Number);
  return `${year}年${month}月${dayOfMonth}日`;
}

export function dayAndTime(instant: string | Date): string {
  const inJapan = japanDateTime(new Date(instant));
  return `${day(inJapan)} ${inJapan.slice(11, 16)}`;
}

/** 1/5 09:50. A transport can cross midnight, so each time has its day. */
export function time(instant: Value): string {
  return instant ? dayAndTime(instant).replace(/^\d+年(\d+)月(\d+)日/, '$1/$2') : '';
}

/** Blank where a time is missing, or the two are out of order. */
export function minutes(from: Value, to: Value): string {
  const length = from && to ? Date.parse(to) - Date.parse(from) : -1;
  return length < 0 ? '' : `${Math.floor(length / MINUTE)}分`;
}

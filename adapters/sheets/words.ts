// The graph's values as a Japanese form writes them.
import { japanDateTime, MINUTE } from '../../platform/clock.ts';
import { eraYearOf } from '../tables/cells/calendar.ts';
import { ACCIDENT_TYPES, DECLINE_REASONS, SEVERITIES } from '../tables/labels.ts';

type Value = string | null | undefined;

/** A value that the graph gains later is printed as it is, rather than left out. */
const words =
  (known: Record<string, string>) =>
  (value: Value): string =>
    value ? (known[value] ?? value) : '';

export const sex = words({ MALE: '男性', FEMALE: '女性', OTHER: 'その他', UNKNOWN: '不明' });
export const triage = words({ RED: '赤', YELLOW: '黄', GREEN: '緑', BLACK: '黒' });
export const severity = words(SEVERITIES);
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
export const declineReason = words(DECLINE_REASONS);
export const cancelReason = words({
  REFUSED: '辞退・拒否',
  TREATED_AT_SCENE: '現場処置',
  DEAD_AT_SCENE: '明らかな死亡',
  REGISTERED_IN_ERROR: '誤登録',
  OTHER: 'その他',
});
export const transportMode = words({
  AMBULANCE: '救急車',
  AMBULANCE_WITH_FLIGHT_DOCTOR: '救急車（ヘリの医師が同乗）',
  HELICOPTER: 'ドクターヘリ',
});
export const accidentType = words(ACCIDENT_TYPES);

/** 令和9年1月5日（2027年）, from a day or from a time in Japan. */
export function day(date: Value): string {
  if (!date) return '';
  const [year, month, dayOfMonth] = date.slice(0, 10).split('-').map(Number);
  return `${eraYearOf(date.slice(0, 10))}${month}月${dayOfMonth}日（${year}年）`;
}

export function dayAndTime(instant: string | Date): string {
  const inJapan = japanDateTime(new Date(instant));
  return `${day(inJapan)} ${inJapan.slice(11, 16)}`;
}

/** 1/5 09:50. A transport can cross midnight, so each time has its day. */
export function time(instant: Value): string {
  if (!instant) return '';
  return japanDateTime(new Date(instant)).replace(/^\d+-0?(\d+)-0?(\d+)T(\d\d:\d\d).*/, '$1/$2 $3');
}

/** Blank where a time is missing, or the two are out of order. */
export function minutes(from: Value, to: Value): string {
  const length = from && to ? Date.parse(to) - Date.parse(from) : -1;
  return length < 0 ? '' : `${Math.floor(length / MINUTE)}分`;
}

/** From one printed time to another. The sheet shows no seconds, and must agree with its reader's sum. */
export function minutesApart(from: Value, to: Value): string {
  const printed = (instant: Value): Value =>
    instant && new Date(Math.floor(Date.parse(instant) / MINUTE) * MINUTE).toISOString();
  return minutes(printed(from), printed(to));
}

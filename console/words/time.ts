// Every time is shown in Japan time, whatever the device's zone.
import { HOUR, MINUTE } from './durations.ts';

type Instant = string | Date;

const WEEKDAYS = '日月火水木金土';

const inJapan = (instant: Instant): Date => new Date(new Date(instant).getTime() + 9 * HOUR);

/** 2027-01-05T18:00, as an `<input type="datetime-local">` holds it. */
export const localValue = (instant: Instant): string => inJapan(instant).toISOString().slice(0, 16);

/** The reverse of `localValue`. */
export const instantOf = (local: string): string => `${local}:00+09:00`;

/** 2027-01-05 */
export const isoDate = (instant: Instant): string => localValue(instant).slice(0, 10);

/** 18:00 */
export const clockTime = (instant: Instant): string => localValue(instant).slice(11);

/** 1月5日(火) */
export function day(instant: Instant): string {
  const date = inJapan(instant);
  return `${date.getUTCMonth() + 1}月${date.getUTCDate()}日(${WEEKDAYS[date.getUTCDay()]})`;
}

/** 1月5日(火) 18:00 */
export const dayAndTime = (instant: Instant): string => `${day(instant)} ${clockTime(instant)}`;

/** 2027/01/05 18:00 */
export const fullTime = (instant: Instant): string =>
  localValue(instant).replaceAll('-', '/').replace('T', ' ');

export function minutesBetween(from: Instant, to: Instant): number {
  return Math.max(0, Math.floor((new Date(to).getTime() - new Date(from).getTime()) / MINUTE));
}

/** 12分, or 1時間5分 */
export function duration(minutes: number): string {
  return minutes < 60 ? `${minutes}分` : `${Math.floor(minutes / 60)}時間${minutes % 60}分`;
}

import { isAhead } from '../../vitals/future.ts';
import { MINUTE } from '../../words/durations.ts';
import { TIMES } from '../../words/patient.ts';
import { instantAt } from '../../words/typed-time.ts';

export const MOMENTS = [
  'sceneArrivedAt',
  'contactedAt',
  'departedAt',
  'arrivedAt',
  'handedOverAt',
] as const;
/** 搬送先決定 has no fixed place among the others: a crew may leave before it has a hospital. */
export type Moment = (typeof MOMENTS)[number] | 'destinationDecidedAt';
export type Moments = Partial<Record<Moment, string | null>>;

export const MOMENT_NAMES = { ...TIMES, destinationDecidedAt: '搬送先決定' };

const ORDER: readonly Moment[] = MOMENTS;
const earlierThan = (name: Moment): Moment[] => ORDER.slice(0, Math.max(ORDER.indexOf(name), 0));
export const laterThan = (name: Moment): Moment[] =>
  ORDER.slice(ORDER.indexOf(name === 'destinationDecidedAt' ? 'departedAt' : name) + 1);

/** A typed time has no seconds, and must not fall before an earlier step tapped in the same minute. */
export function correctedMoment(times: Moments, name: Moment, clock: string, near: string): string {
  const typed = Date.parse(instantAt(clock, near));
  const earlier = earlierThan(name)
    .map((each) => Date.parse(times[each] ?? ''))
    .filter((time) => time < typed + MINUTE);
  return new Date(Math.max(typed, ...earlier)).toISOString();
}

/** Why the hub would refuse this time. Without signal its refusal would come long afterwards. */
export function faultOf(times: Moments, name: Moment, time: string, now: Date): string | undefined {
  const gap = (other: Moment): number => Date.parse(times[other] ?? '') - Date.parse(time);
  const reversed = (later: Moment, earlier: Moment): string =>
    `${MOMENT_NAMES[later]}が${MOMENT_NAMES[earlier]}より前になります。実際の時刻を入力してください。`;
  if (isAhead(time, now)) return '未来の時刻です。実際の時刻を入力してください。';
  const earlier = earlierThan(name).findLast((other) => gap(other) > 0);
  if (earlier) return reversed(name, earlier);
  const later = laterThan(name).find((other) => gap(other) < 0);
  return later && reversed(later, name);
}

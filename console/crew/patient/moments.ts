import { MINUTE } from '../../words/durations.ts';
import { instantAt } from '../../words/typed-time.ts';

export const MOMENTS = [
  'sceneArrivedAt',
  'contactedAt',
  'departedAt',
  'arrivedAt',
  'handedOverAt',
] as const;
export type Moment = (typeof MOMENTS)[number];
export type Moments = Partial<Record<Moment, string | null>>;

/** A typed time has no seconds, and must not fall before an earlier step tapped in the same minute. */
export function correctedMoment(times: Moments, name: Moment, clock: string, near: string): string {
  const typed = Date.parse(instantAt(clock, near));
  const earlier = MOMENTS.slice(0, MOMENTS.indexOf(name))
    .map((each) => Date.parse(times[each] ?? ''))
    .filter((time) => time < typed + MINUTE);
  return new Date(Math.max(typed, ...earlier)).toISOString();
}

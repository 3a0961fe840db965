export const MOMENTS = [
  'sceneArrivedAt',
  'contactedAt',
  'departedAt',
  'arrivedAt',
  'handedOverAt',
] as const;
export type Moment = (typeof MOMENTS)[number];
export type Moments = Partial<Record<Moment, string | null>>;

const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;

/** The instant nearest to `near` at which a clock in Japan shows this time, across midnight too. */
export function instantAt(clock: string, near: string): string {
  const first = Date.parse(`1970-01-01T${clock}:00+09:00`);
  return new Date(first + Math.round((Date.parse(near) - first) / DAY) * DAY).toISOString();
}

/** A typed time has no seconds, and must not fall before an earlier step tapped in the same minute. */
export function correctedMoment(times: Moments, name: Moment, clock: string, near: string): string {
  const typed = Date.parse(instantAt(clock, near));
  const earlier = MOMENTS.slice(0, MOMENTS.indexOf(name))
    .map((each) => Date.parse(times[each] ?? ''))
    .filter((time) => time < typed + MINUTE);
  return new Date(Math.max(typed, ...earlier)).toISOString();
}

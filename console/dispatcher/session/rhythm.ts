/** The middle of the 100 to 120 compressions a minute that the protocols teach. */
export const BEATS_A_MINUTE = 110;
/** In seconds, like every time here. */
export const PERIOD = 60 / BEATS_A_MINUTE;

/** Each beat is counted from the first, so no timer's lateness adds up. */
export function beatsBetween(origin: number, from: number, until: number): number[] {
  const countBefore = (time: number): number => Math.max(0, Math.ceil((time - origin) / PERIOD));
  const first = countBefore(from);
  return Array.from(
    { length: countBefore(until) - first },
    (_, index) => origin + (first + index) * PERIOD,
  );
}

export interface Clock {
  now(): Date;
}

export const systemClock: Clock = { now: () => new Date() };

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** How far ahead of the hub's a sender's clock may run. */
export const CLOCK_ERROR = 10 * MINUTE;

// Japan has had no daylight saving time since 1951.
const JAPAN_OFFSET = 9 * HOUR;

export function plus(instant: Date, milliseconds: number): Date {
  return new Date(instant.getTime() + milliseconds);
}

/** RFC 3339 in Japan time, whatever the process's zone. */
export function japanDateTime(instant: Date): string {
  return plus(instant, JAPAN_OFFSET)
    .toISOString()
    .replace(/(\.000)?Z$/, '+09:00');
}

/** The day in Japan, as YYYY-MM-DD. */
export function japanDate(instant: Date): string {
  return japanDateTime(instant).slice(0, 10);
}

/** When a day in Japan, given as YYYY-MM-DD, begins. */
export function japanMidnight(day: string): Date {
  return new Date(`${day}T00:00:00+09:00`);
}

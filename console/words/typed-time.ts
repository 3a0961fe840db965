import { DAY } from './durations.ts';

/** The instant nearest to `near` at which a clock in Japan shows this time, across midnight too. */
export function instantAt(clock: string, near: string): string {
  const first = Date.parse(`1970-01-01T${clock}:00+09:00`);
  return new Date(first + Math.round((Date.parse(near) - first) / DAY) * DAY).toISOString();
}

// Guidance is timed to the second, where the rest of the console shows minutes.
import { localValue } from '../words/time.ts';

/** 2027-01-05T18:00:07, as a `datetime-local` field with a `step` of 1 holds it. */
export function exactValue(instant: string | Date): string {
  return `${localValue(instant)}:${String(new Date(instant).getUTCSeconds()).padStart(2, '0')}`;
}

/** The reverse of `exactValue`. A browser leaves out seconds that are zero. */
export const exactInstant = (local: string): string => `${local.padEnd(19, ':00')}+09:00`;

/** 18:00:07 */
export const exactTime = (instant: string | Date): string => exactValue(instant).slice(11);

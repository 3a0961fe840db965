import { now } from '../api/clock.ts';
import { clockTime, dayAndTime, isoDate } from './time.ts';

/** 18:00, with its day unless that is today. */
export function nearTime(instant: string | Date): string {
  return isoDate(instant) === isoDate(now()) ? clockTime(instant) : dayAndTime(instant);
}

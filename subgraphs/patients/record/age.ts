import { DAY } from '../../../platform/clock.ts';
import type { Patient } from './tables.ts';

export const MAX_AGE = 130;

/** Whole years between two YYYY-MM-DD days. Born on 29 February, one is a year older on 1 March. */
export function ageOn(day: string, birthDate: string): number {
  const years = Number(day.slice(0, 4)) - Number(birthDate.slice(0, 4));
  return day.slice(5) < birthDate.slice(5) ? years - 1 : years;
}

export function isNewbornOn(day: string, birthDate: string): boolean {
  return Date.parse(day) - Date.parse(birthDate) < 28 * DAY;
}

export function ageOf({ exactAge, estimatedAge }: Patient): number | null {
  return exactAge ?? estimatedAge;
}

export function ageIsEstimated({ exactAge, estimatedAge }: Patient): boolean {
  return exactAge === null && estimatedAge !== null;
}

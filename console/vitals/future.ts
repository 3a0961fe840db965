import { MINUTE } from '../words/durations.ts';

// The hub's own allowance for clocks that differ.
const CLOCK_ERROR = 10 * MINUTE;

/** Whether the hub would refuse a time as lying in the future. */
export const isAhead = (time: string, now: Date): boolean => Date.parse(time) > +now + CLOCK_ERROR;

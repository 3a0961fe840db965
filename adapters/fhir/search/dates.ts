import type { Period } from 'fhir/r4.js';
import { DAY, HOUR, MINUTE, SECOND } from '../../../platform/clock.ts';

/** Milliseconds from `start` up to, but not including, `end`. */
export interface Span {
  start: number;
  end: number;
}

export interface DateTest extends Span {
  prefix: keyof typeof COMPARISONS;
}

const within = (value: Span, target: Span): boolean =>
  target.start >= value.start && target.end <= value.end;

/** R4's prefixes, which compare the span that a value implies with the target's. */
const COMPARISONS = {
  eq: within,
  ne: (value, target) => !within(value, target),
  gt: (value, target) => target.end > value.end,
  lt: (value, target) => target.start < value.start,
  ge: (value, target) => target.end > value.end || within(value, target),
  le: (value, target) => target.start < value.start || within(value, target),
  sa: (value, target) => target.start >= value.end,
  eb: (value, target) => target.end <= value.start,
  ap: (value, target) => target.end > value.start - DAY && target.start < value.end + DAY,
} satisfies Record<string, (value: Span, target: Span) => boolean>;

// A client that does not escape the offset's plus sign sends a space.
const VALUE =
  /^(eq|ne|gt|lt|ge|le|sa|eb|ap)?(\d{4})(?:-(\d\d)(?:-(\d\d)(?:T([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:\.(\d+))?)?(?:(Z)|([+ -])(0\d|1[0-4]):?([0-5]\d))?)?)?)?$/;

function utc(year: number, month: number, day: number): Date {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date;
}

/** A value without an offset is Japan time. Undefined if it is no date. */
export function parseDateTest(text: string): DateTest | undefined {
  const [, prefix = 'eq', year, month, day, hour, minute, second, fraction, zulu, sign, ...offset] =
    VALUE.exec(text) ?? [];
  const [y, m, d] = [Number(year), Number(month ?? 1), Number(day ?? 1)];
  const midnight = utc(y, m, d);
  if (midnight.getUTCMonth() !== m - 1 || midnight.getUTCDate() !== d) return undefined;

  const zone = zulu
    ? 0
    : sign
      ? (sign === '-' ? -1 : 1) * (Number(offset[0]) * HOUR + Number(offset[1]) * MINUTE)
      : 9 * HOUR;
  const milliseconds = Number((fraction ?? '').padEnd(3, '0').slice(0, 3));
  const start =
    +midnight +
    Number(hour ?? 0) * HOUR +
    Number(minute ?? 0) * MINUTE +
    Number(second ?? 0) * SECOND +
    milliseconds -
    zone;
  const days = day ? DAY : +(month ? utc(y, m + 1, 1) : utc(y + 1, 1, 1)) - +midnight;
  const length = fraction
    ? 10 ** Math.max(3 - fraction.length, 0)
    : second
      ? SECOND
      : minute
        ? MINUTE
        : days;
  return { prefix: prefix as DateTest['prefix'], start, end: start + length };
}

/**
 * A poller that cuts its time to whole seconds would, by the letter of `gt`, skip the rest of that
 * second. For `_lastUpdated` a time of day therefore means its first instant.
 */
export function forPolling(test: DateTest): DateTest {
  return test.prefix === 'gt' && test.end - test.start <= MINUTE
    ? { ...test, end: test.start + 1 }
    : test;
}

export function spanOf(value: string | Period): Span {
  const { start, end } = typeof value === 'string' ? { start: value, end: value } : value;
  return {
    start: start ? Date.parse(start) : -Infinity,
    end: end ? Date.parse(end) + 1 : Infinity,
  };
}

export function passes(test: DateTest, target: Span): boolean {
  return COMPARISONS[test.prefix](test, target);
}

/** The instants that can pass a test. */
export function boundsOf({ prefix, start, end }: DateTest): Span {
  const from = { eq: start, ge: start, gt: end, sa: end }[prefix as string] ?? -Infinity;
  const until = { eq: end, le: end, lt: start, eb: start }[prefix as string] ?? Infinity;
  return { start: from, end: until };
}

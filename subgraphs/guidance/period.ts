import { z } from 'zod';
import { DAY, japanMidnight, plus } from '../../platform/clock.ts';
import { date, parseInput } from '../../platform/input.ts';
import { messages } from '../../platform/messages.ts';
import { refusal } from '../../platform/problems.ts';

type Day = string | null | undefined;

const rules = z.object({ from: date.nullish(), to: date.nullish() });

/** The instants that Japan's days `from` to `to` span, `until` excluded. A missing end is open. */
export function periodOf(days: { from?: Day; to?: Day }): { since: Date; until: Date } {
  const { from, to } = parseInput(rules, days);
  if (from && to && to < from)
    throw refusal(
      messages.INVALID_VALUE('from 以降の日付', 'a date that is not before from'),
      'to',
    );
  return {
    since: japanMidnight(from ?? '1900-01-01'),
    until: plus(japanMidnight(to ?? '2200-01-01'), DAY),
  };
}

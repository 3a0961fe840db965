import { z } from 'zod';
import { DAY, japanMidnight, plus } from '../../platform/clock.ts';
import { date, parseInput, requirePeriod } from '../../platform/input.ts';

type Day = string | null | undefined;

const rules = z.object({ from: date.nullish(), to: date.nullish() });

/** The instants that Japan's days `from` to `to` span, `until` excluded. A missing end is open. */
export function periodOf(days: { from?: Day; to?: Day }): { since: Date; until: Date } {
  const { from, to } = parseInput(rules, days);
  requirePeriod(from, to);
  return {
    since: japanMidnight(from ?? '1900-01-01'),
    until: plus(japanMidnight(to ?? '2200-01-01'), DAY),
  };
}

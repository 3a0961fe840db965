import { DAY, HOUR, japanDateTime, japanMidnight } from '../../../platform/clock.ts';
import { inColumn, readInstant, Rejection, type Remark } from '../../tables/index.ts';
import type { Cells, Time } from '../items.ts';
import { messages } from '../messages.ts';
import { firstTime, mapsDate, type Profile } from '../profiles/profile.ts';
import { readMoment } from './moments.ts';

/** A bare clock time up to this long before the call is a slip of the pen, not the next day. */
export const SLIP = 6 * HOUR;

const JAPAN_MIDNIGHT = +japanMidnight('2000-01-01');

export type Timeline = Partial<Record<Time, number>> & { calledAt: number };
type Warn = (remark: Remark<string>) => void;

const sinceMidnight = (instant: number): number => (((instant - JAPAN_MIDNIGHT) % DAY) + DAY) % DAY;
const clockText = (instant: number): string =>
  japanDateTime(new Date(instant)).slice(11, 19).replace(/:00$/, '');

/** Each time is placed by itself, so that one mistyped time cannot move those after it. */
function placed(clock: number, anchor: number): number {
  const earliest = anchor - SLIP;
  return earliest + ((clock - sinceMidnight(earliest) + DAY) % DAY);
}

function startOf(cells: Cells, profile: Profile): number {
  const first = firstTime(profile);
  const exported = first === 'calledAt' ? undefined : cells['hub.calledAt'];
  if (exported !== undefined)
    return inColumn('hub.calledAt', () => readInstant(exported).getTime());
  const moment = readMoment(cells, first, profile.era);
  if (moment && 'instant' in moment) return moment.instant;
  const text = cells[first];
  // Without a date column the cell itself must have one, and `readInstant` says so.
  if (text !== undefined && !mapsDate(profile, first)) inColumn(first, () => readInstant(text));
  const column = moment ? `${first}.date` : first;
  throw new Rejection({ column, problem: messages.VALUE_MISSING() });
}

/**
 * The row's times as instants. A bare clock time goes by the last time that had a date.
 * Whether they are in order is for the graph to judge, which knows the hub's times too.
 */
export function readTimeline(
  cells: Cells,
  profile: Profile,
  times: readonly Time[],
  warn: Warn,
): Timeline {
  const timeline: Timeline = { calledAt: startOf(cells, profile) };
  let anchor = timeline.calledAt;
  for (const time of times) {
    const moment = time === 'calledAt' ? undefined : readMoment(cells, time, profile.era);
    if (!moment) continue;
    if ('instant' in moment) {
      timeline[time] = anchor = moment.instant;
      continue;
    }
    const instant = placed(moment.clock, anchor);
    timeline[time] = instant;
    if (instant - anchor > SLIP && sinceMidnight(instant) < sinceMidnight(anchor)) {
      const hours = Math.round((instant - anchor) / HOUR);
      warn({ column: time, problem: messages.TIME_FAR(cells[time] ?? clockText(instant), hours) });
    }
  }
  return timeline;
}

import { japanDateTime, SECOND } from '../../../platform/clock.ts';
import type { Cell } from '../../tables/index.ts';
import { TIMES, type Time } from '../items.ts';
import { ERA_OFFSETS, firstTime, maps, mapsDate, type Profile } from '../profiles/profile.ts';
import { SLIP } from '../read/timeline.ts';
import type { Transport } from './transports.ts';

export interface Times {
  instants: Partial<Record<Time, number>>;
  /** Whether bare clock times could be read back onto the wrong day. */
  farApart: boolean;
}

export function timesOf(transport: Transport): Times {
  const instants: Times['instants'] = {};
  for (const time of TIMES) {
    const text = transport[time] ?? (time === 'calledAt' ? transport.listedAt : null);
    if (text !== null) instants[time] = Math.floor(Date.parse(text) / SECOND) * SECOND;
  }
  const all = Object.values(instants);
  return { instants, farApart: Math.max(...all) - Math.min(...all) >= SLIP };
}

/** Writes the column of a time, of a part of one such as `calledAt.year`, or the hub's own for it. */
export function timeWriter(profile: Profile, column: string): ((times: Times) => Cell) | undefined {
  const [name, part] = column.replace(/^hub\.(.*)/, '$1.exact').split('.');
  const time = TIMES.find((each) => each === name);
  if (!time) return undefined;
  const hasDate = mapsDate(profile, time);
  const isSplit = maps(profile, `${time}.hour`);
  const hasSecond = maps(profile, `${time}.second`);
  const datesTheRow = time === firstTime(profile);
  const yearOffset = profile.era ? ERA_OFFSETS[profile.era] : 0;

  return ({ instants, farApart }) => {
    const instant = instants[time];
    if (instant === undefined) return null;
    const whole = new Date(instant);
    const text = japanDateTime(whole);
    const [year = 0, month, day, hour = 0, minute = 0, second = 0] = text.split(/\D/).map(Number);
    const needsDate = !hasDate && (farApart || datesTheRow);
    if (part === undefined)
      return needsDate ? whole : { seconds: hour * 3600 + minute * 60 + second };
    if (part === 'exact') return !isSplit || needsDate || (!hasSecond && second > 0) ? whole : null;
    const parts: Record<string, Cell> = {
      date: { day: text.slice(0, 10) },
      yearMonth: text.slice(0, 7).replace('-', ''),
      year: year > yearOffset ? year - yearOffset : year,
      month,
      day,
      hour,
      minute,
      second,
    };
    return parts[part];
  };
}

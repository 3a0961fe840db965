import { japanMidnight, SECOND } from '../../../platform/clock.ts';
import {
  CellError,
  comparable,
  hasDate,
  inColumn,
  readDate,
  readInstant,
  readTime,
  Rejection,
} from '../../tables/index.ts';
import type { Cells, Time } from '../items.ts';
import { messages } from '../messages.ts';
import { ERA_OFFSETS, type Profile } from '../profiles/profile.ts';
import { isBlank } from './codes.ts';
import { readWhole, remembering } from './values.ts';

/** What a row says of one time: an instant, or only the milliseconds since some midnight. */
export type Moment = { instant: number } | { clock: number };

const CLEAN_CLOCK = /^([01]?\d|2[0-3]):([0-5]\d)(?::([0-5]\d))?$/;

const midnightOf = remembering((text) => +japanMidnight(readDate(text)));

export function required(cells: Cells, item: string): string {
  const text = cells[item];
  if (text === undefined) throw new Rejection({ column: item, problem: messages.VALUE_MISSING() });
  return text;
}

function readYear(text: string, era: Profile['era']): number {
  const form = comparable(text).replace('元', '1');
  const [, named, year = ''] = /^(令和|r|平成|h)?(\d{1,2})年?$/.exec(form) ?? [];
  if (year === '') return readWhole(text, 1900, 2199);
  const counted = named ? (/令|r/.test(named) ? '令和' : '平成') : era;
  if (!counted) throw new CellError(messages.YEAR_AMBIGUOUS(text));
  return ERA_OFFSETS[counted] + Number(year);
}

function part(cells: Cells, item: string, min: number, max: number): number {
  return inColumn(item, () => readWhole(required(cells, item), min, max));
}

/** The start of the day that the time's own date columns give. */
function dayOf(cells: Cells, time: Time, era: Profile['era']): number | undefined {
  const date = cells[`${time}.date`];
  if (date !== undefined) return inColumn(`${time}.date`, () => midnightOf(date));
  const [year, month, day] = [`${time}.year`, `${time}.month`, `${time}.day`];
  if ((cells[year] ?? cells[month] ?? cells[day]) === undefined) return undefined;
  const parts = [
    inColumn(year, () => readYear(required(cells, year), era)),
    part(cells, month, 1, 12),
    part(cells, day, 1, 31),
  ];
  return inColumn(day, () => midnightOf(parts.join('/')));
}

const unusualMoment = remembering((text): Moment | undefined => {
  if (isBlank(text)) return undefined;
  return hasDate(text)
    ? { instant: readInstant(text).getTime() }
    : { clock: readTime(text) * SECOND };
});

function wholeMoment(text: string): Moment | undefined {
  const clean = CLEAN_CLOCK.exec(text);
  if (!clean) return unusualMoment(text);
  return {
    clock: (Number(clean[1]) * 3600 + Number(clean[2]) * 60 + Number(clean[3] ?? 0)) * SECOND,
  };
}

function splitMoment(cells: Cells, time: Time): Moment | undefined {
  const [hour, minute, second] = [`${time}.hour`, `${time}.minute`, `${time}.second`];
  if ((cells[hour] ?? cells[minute]) === undefined) return undefined;
  const hours = part(cells, hour, 0, 24);
  const most = hours === 24 ? 0 : 59;
  const minutes = hours * 60 + part(cells, minute, 0, most);
  const seconds = cells[second] === undefined ? undefined : part(cells, second, 0, most);
  return { clock: (minutes * 60 + (seconds ?? 0)) * SECOND };
}

/** The hub's own column refines split cells, unless somebody has changed them since the export. */
function refined(cells: Cells, time: Time, clock: number): Moment | undefined {
  const exact = cells[`hub.${time}`];
  if (exact === undefined) return undefined;
  return inColumn(`hub.${time}`, () => {
    const unit = cells[`${time}.second`] === undefined ? 60 : 1;
    const agrees = Math.floor(readTime(exact) / unit) * unit * SECOND === clock;
    return agrees ? { instant: readInstant(exact).getTime() } : undefined;
  });
}

/** Undefined where the row leaves the time blank. */
export function readMoment(cells: Cells, time: Time, era: Profile['era']): Moment | undefined {
  const text = cells[time];
  const moment =
    text === undefined ? splitMoment(cells, time) : inColumn(time, () => wholeMoment(text));
  if (!moment || 'instant' in moment) return moment;
  const day = dayOf(cells, time, era);
  const exact = refined(cells, time, moment.clock);
  if (day === undefined) return exact ?? moment;
  const seconds = exact && 'instant' in exact ? exact.instant % (60 * SECOND) : 0;
  return { instant: day + moment.clock + (cells[`${time}.second`] === undefined ? seconds : 0) };
}

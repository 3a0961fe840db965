import type { Problem } from '../../../platform/problems.ts';
import { TIME_PARTS, TIMES } from './items.ts';
import { at, messages } from './messages.ts';

interface Profile {
  columns: object;
  linked?: { columns: object };
  codes?: object;
  constants?: object;
}

type Faults = Generator<Problem, void>;

const DATE_PARTS = ['year', 'month', 'day'];
const CLOCK_PARTS = ['hour', 'minute'];

function* timeFaults(time: string, items: readonly string[]): Faults {
  const has = (part: string): boolean => items.includes(`${time}.${part}`);
  const given = TIME_PARTS.filter(has);
  if (given.length === 0) return;
  const place = ['columns', `${time}.${given[0]}`];
  const splitDate = DATE_PARTS.some(has);
  const splitClock = [...CLOCK_PARTS, 'second'].some(has);
  const missing = [...(splitDate ? DATE_PARTS : []), ...(splitClock ? CLOCK_PARTS : [])]
    .filter((part) => !has(part))
    .map((part) => `${time}.${part}`);
  if (!splitClock && !items.includes(time)) missing.push(time);
  if (missing.length > 0) yield at(place, messages.PROFILE_ITEM_MISSING(missing));
  if (splitDate && has('date')) yield at(place, messages.PROFILE_ITEM_CONFLICT(`${time}.year`));
  if (splitClock && items.includes(time)) yield at(place, messages.PROFILE_ITEM_CONFLICT(time));
}

/** What keeps a well-formed profile from yielding records: each needs a key and a dated call. */
export function* coherenceFaults({ columns, linked, codes = {}, constants = {} }: Profile): Faults {
  const main = Object.keys(columns);
  const second = Object.keys(linked?.columns ?? {});
  const items = [...main, ...second];
  const needs = (path: string[], ...anyOf: string[]): Problem =>
    at(path, messages.PROFILE_ITEM_MISSING(anyOf, 'any'));

  for (const time of TIMES) yield* timeFaults(time, items);
  const first = ['calledAt', 'dispatchedAt'].find(
    (time) => items.includes(time) || items.includes(`${time}.hour`),
  );
  if (!first) yield needs(['columns'], 'calledAt');
  else if (![first, `${first}.date`, `${first}.year`].some((item) => items.includes(item)))
    yield needs(['columns'], `${first}.date`);

  const known = [...items, ...Object.keys(constants)];
  if (!known.includes('stationCode') && !known.includes('crewName'))
    yield needs(['columns'], 'stationCode', 'crewName');
  for (const item of Object.keys(codes))
    if (!items.includes(item)) yield needs(['codes', item], item);
  for (const item of Object.keys(constants))
    if (items.includes(item)) yield at(['constants', item], messages.PROFILE_ITEM_CONFLICT(item));

  const shared = second.filter((item) => main.includes(item));
  if (linked && (shared.length === 0 || shared.length === second.length))
    yield at(['linked', 'columns'], messages.PROFILE_LINK_MISSING());
}

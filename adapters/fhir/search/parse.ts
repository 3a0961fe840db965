import { MAX_PAGE_SIZE, DEFAULT_PAGE_SIZE } from '../../../platform/graph/paging.ts';
import { Failure } from '../../../platform/problems.ts';
import { messages } from '../messages.ts';
import { criterionOf, invalid, type Criterion } from './criteria.ts';
import { BY_CHANGE, placeOf, sortRulesOf, type Place, type SortRule } from './order.ts';
import { LINKS, linksOf, type Link } from './parameters.ts';

export type Pairs = [name: string, value: string][];

export interface Inclusion {
  link: Link;
  reverse: boolean;
  /** Also applies to what other inclusions brought in. */
  iterate: boolean;
  target?: string;
}

export interface Search {
  type: string;
  criteria: Criterion[];
  sort: SortRule[];
  count: number;
  needsTotal: boolean;
  inclusions: Inclusion[];
  after?: Place;
  /** The parameters that took effect, without the cursor: the base of the bundle's links. */
  used: Pairs;
}

// A URL of real ids is shorter than this; a form could otherwise hold a million.
const MAX_PARAMETER_TEXT = 16_000;

function inclusionsOf(type: string, key: string, value: string): Inclusion[] {
  const [, direction, iterate] = /^(_include|_revinclude)(:iterate|:recurse)?$/.exec(key) ?? [];
  if (direction !== '_include' && direction !== '_revinclude') return [];
  const reverse = direction === '_revinclude';
  return value.split(',').flatMap((written) => {
    const [source, name = '*', target] = written.split(':');
    const possible = iterate
      ? LINKS.filter(({ parameter }) => !reverse || !parameter.targets.includes('Organization'))
      : linksOf(type, direction);
    return possible
      .filter(
        (link) =>
          source === '*' ||
          (link.source === source && (name === '*' || link.name === `${source}:${name}`)),
      )
      .map((link) => ({ link, reverse, iterate: Boolean(iterate), target }));
  });
}

export function countOf(value: string): number {
  if (!/^\d+$/.test(value)) throw invalid('_count', '50');
  return Math.min(Number(value), MAX_PAGE_SIZE);
}

/** Applies a parameter that shapes the result, and says whether it was one. */
function shape(search: Search, key: string, value: string): boolean {
  if (key === '_count') search.count = countOf(value);
  else if (key === '_sort') search.sort = [...search.sort, ...sortRulesOf(search.type, value)];
  else if (key === '_total') search.needsTotal = value !== 'none';
  else if (key !== '_format' && !(key === '_summary' && ['count', 'data', 'false'].includes(value)))
    return false;
  return true;
}

/** An unknown parameter is left out, and so missing from the self link, unless handling is strict. */
export function parseSearch(type: string, pairs: Pairs, strict: boolean): Search {
  if (pairs.flat().join('').length > MAX_PARAMETER_TEXT)
    throw new Failure(400, messages.SEARCH_TOO_LONG(MAX_PARAMETER_TEXT));
  const search: Search = {
    type,
    criteria: [],
    sort: [],
    count: DEFAULT_PAGE_SIZE,
    needsTotal: false,
    inclusions: [],
    used: [],
  };
  for (const [key, value] of pairs) {
    if (!value || key === '_cursor' || key === '_pretty') continue;
    const inclusions = inclusionsOf(type, key, value);
    const criterion = criterionOf(type, key, value);
    search.inclusions.push(...inclusions);
    if (criterion) search.criteria.push(criterion);
    if (criterion || inclusions.length > 0 || shape(search, key, value)) {
      search.used.push([key, key === '_count' ? String(search.count) : value]);
    } else if (strict) {
      throw new Failure(400, messages.PARAMETER_UNKNOWN(key.slice(0, 50)));
    }
  }
  const given = new Map(pairs);
  const cursor = given.get('_cursor');
  const sort = search.sort.length > 0 ? search.sort : BY_CHANGE;
  const count = given.get('_summary') === 'count' ? 0 : search.count;
  return {
    ...search,
    sort,
    count,
    needsTotal: search.needsTotal || count === 0,
    after: cursor ? placeOf(cursor, sort) : undefined,
  };
}

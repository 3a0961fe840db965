import { Failure } from '../../../platform/problems.ts';
import { messages } from '../messages.ts';
import { criterionOf, type Criterion } from './criteria.ts';
import { placeOf } from './order.ts';
import { PARAMETERS } from './parameters.ts';
import { countOf, type Pairs, type Search } from './parse.ts';

/** Applies a parameter to each type that has it, and lets the other types through. */
function whereKnown(name: string, value: string): Criterion {
  const byType = new Map(
    [...PARAMETERS.keys()].map((type) => [type, criterionOf(type, name, value)]),
  );
  return {
    test: (resource, siblings) =>
      byType.get(resource.resourceType)?.test(resource, siblings) ?? true,
  };
}

const FILTERS = new Map<string, (value: string) => Criterion>([
  ['_since', (value) => whereKnown('_lastUpdated', `gt${value}`)],
  ['start', (value) => whereKnown('date', `ge${value}`)],
  ['end', (value) => whereKnown('date', `le${value}`)],
]);

/** `$everything`, as a search over one patient's resources of every type. Without `_count` it is one page. */
export function everythingSearch(pairs: Pairs, strict: boolean): Search {
  const given = pairs.filter(([name, value]) => value && name !== '_cursor' && name !== '_pretty');
  const used = given.filter(
    ([name]) => FILTERS.has(name) || ['_type', '_count', '_format'].includes(name),
  );
  const [unknown] = given.find((pair) => !used.includes(pair)) ?? [];
  if (strict && unknown) throw new Failure(400, messages.PARAMETER_UNKNOWN(unknown.slice(0, 50)));

  const single = new Map(pairs);
  const types = used.flatMap(([name, value]) => (name === '_type' ? value.split(',') : []));
  const [count, cursor] = [single.get('_count'), single.get('_cursor')];
  return {
    type: '*',
    criteria: [
      ...[...new Map(used)].flatMap(([name, value]) => FILTERS.get(name)?.(value) ?? []),
      { test: ({ resourceType }) => types.length === 0 || types.includes(resourceType) },
    ],
    sort: [],
    count: count ? countOf(count) : Infinity,
    needsTotal: true,
    inclusions: [],
    after: cursor ? placeOf(cursor, []) : undefined,
    used,
  };
}

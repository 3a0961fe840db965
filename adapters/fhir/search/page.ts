import { referenceTo, type Resource } from '../resources/parts.ts';
import { compare, sortKeyOf, type Place, type SortKey } from './order.ts';
import { listed } from './parameters.ts';
import type { Inclusion, Search } from './parse.ts';

/** A resource that meets the criteria, with the rest of its patient's resources. */
export interface Match {
  resource: Resource;
  siblings: readonly Resource[];
  key: SortKey;
}

export interface Page {
  matches: Resource[];
  included: Resource[];
  total?: number;
  next?: Place;
  /** A poll from this time misses nothing that the page could not show. */
  currentTo?: string;
}

export function matchesAmong(search: Search, siblings: readonly Resource[]): Match[] {
  return siblings
    .filter((resource) => search.type === '*' || resource.resourceType === search.type)
    .filter((resource) => search.criteria.every((criterion) => criterion.test(resource, siblings)))
    .map((resource) => ({ resource, siblings, key: sortKeyOf(resource, search.sort) }));
}

export function afterCursor({ after, sort }: Search, matches: readonly Match[]): Match[] {
  return matches.filter(({ key }) => !after || compare(key, after.key, sort) > 0);
}

function linked(
  { link, reverse, target }: Inclusion,
  from: Resource,
  siblings: readonly Resource[],
): Resource[] {
  const points = (source: Resource, at: Resource): boolean =>
    source.resourceType === link.source &&
    (!target || at.resourceType === target) &&
    listed(link.parameter.of(source)).some(({ reference }) => reference === referenceTo(at));
  return siblings.filter((other) => (reverse ? points(other, from) : points(from, other)));
}

/** Whatever a resource refers to is of the same patient, so including it takes no further read. */
function includedWith(inclusions: readonly Inclusion[], matches: readonly Match[]): Resource[] {
  const seen = new Set(matches.map(({ resource }) => referenceTo(resource)));
  const included: Resource[] = [];
  const iterating = inclusions.filter(({ iterate }) => iterate);
  function follow(
    rules: readonly Inclusion[],
    from: Resource,
    siblings: readonly Resource[],
  ): void {
    for (const found of rules.flatMap((rule) => linked(rule, from, siblings))) {
      if (seen.has(referenceTo(found))) continue;
      seen.add(referenceTo(found));
      included.push(found);
      follow(iterating, found, siblings);
    }
  }
  for (const { resource, siblings } of matches) follow(inclusions, resource, siblings);
  return included;
}

/** `complete` says that no match lies beyond those given. */
export function pageOf(search: Search, found: readonly Match[], complete: boolean): Page {
  const remaining = afterCursor(search, found).sort((a, b) => compare(a.key, b.key, search.sort));
  const shown = remaining.slice(0, search.count);
  const [last, following] = [shown.at(-1), remaining[search.count]];
  const hasNext = last && (following || !complete);
  return {
    matches: shown.map(({ resource }) => resource),
    included: includedWith(search.inclusions, shown),
    total: complete && (search.needsTotal || !search.after) ? found.length : undefined,
    next: hasNext
      ? { key: last.key, recordDone: following?.siblings !== last.siblings }
      : undefined,
  };
}

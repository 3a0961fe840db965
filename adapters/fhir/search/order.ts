import type { Resource } from '../resources/parts.ts';
import { invalid } from './criteria.ts';
import { spanOf } from './dates.ts';
import { listed, PARAMETERS } from './parameters.ts';

export interface SortRule {
  name: string;
  descending: boolean;
}

/** A resource's values under the sort rules, and its id. A page goes on from the last one's. */
export type SortKey = (string | number | null)[];

export interface Place {
  key: SortKey;
  /** The page ended with that patient's last match, so the next need not read them again. */
  recordDone: boolean;
}

/** Oldest change first: a poller that stops halfway can go on from the last time that it saw. */
export const BY_CHANGE: SortRule[] = [{ name: '_lastUpdated', descending: false }];

export function sortRulesOf(type: string, value: string): SortRule[] {
  return value.split(',').map((written) => {
    const name = written.replace(/^-/, '');
    if (!PARAMETERS.get(type)?.has(name)) throw invalid('_sort', '-_lastUpdated');
    return { name, descending: name !== written };
  });
}

export function sortKeyOf(resource: Resource, rules: readonly SortRule[]): SortKey {
  const values = rules.map(({ name }) => {
    const parameter = PARAMETERS.get(resource.resourceType)?.get(name);
    if (parameter?.type === 'token') return listed(parameter.of(resource))[0]?.code;
    if (parameter?.type === 'reference') return listed(parameter.of(resource))[0]?.reference;
    const date = parameter?.of(resource);
    return date && spanOf(date).start;
  });
  return [...values.map((value) => value ?? null), `${resource.resourceType}/${resource.id}`];
}

/** A missing value sorts last, whichever the direction. */
export function compare(a: SortKey, b: SortKey, rules: readonly SortRule[]): number {
  for (const [index, left] of a.entries()) {
    const right = b[index] ?? null;
    if (left === right) continue;
    if (left === null || right === null) return left === null ? 1 : -1;
    return left < right !== (rules[index]?.descending ?? false) ? -1 : 1;
  }
  return 0;
}

export function cursorOf({ key, recordDone }: Place): string {
  return Buffer.from(JSON.stringify([recordDone, ...key])).toString('base64url');
}

export function placeOf(cursor: string, rules: readonly SortRule[]): Place {
  try {
    const [recordDone, ...key] = JSON.parse(
      Buffer.from(cursor, 'base64url').toString(),
    ) as unknown[];
    const plain = key.every(
      (value) => value === null || typeof value === 'string' || typeof value === 'number',
    );
    if (plain && key.length === rules.length + 1) return { key, recordDone: recordDone === true };
  } catch {
    // Reported below, like any other cursor that is not ours.
  }
  throw invalid('_cursor', 'the link named next in the previous page');
}

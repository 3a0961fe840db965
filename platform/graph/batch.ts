import DataLoader from 'dataloader';
import { perOwner } from '../per-owner.ts';
import type { Context } from '../services.ts';

type Fetch<Row, Key> = (context: Context, keys: Key[]) => Promise<Row[]>;
type Load<Value, Key> = (context: Context, key: Key) => Promise<Value>;

/**
 * Gathers the loads that one request makes in one tick into one fetch. Nothing is cached, so that
 * a read after a write sees it, under the caller's rights of that moment.
 */
export function batched<Value, Key>(
  fetch: (context: Context, keys: readonly Key[]) => Promise<Value[]>,
): Load<Value, Key> {
  const loaderOf = perOwner(
    (context: Context) =>
      new DataLoader<Key, Value>((keys) => fetch(context, keys), { cache: false }),
  );
  return (context, key) => loaderOf(context).load(key);
}

/** Loads the rows that belong to a key. */
export function loadMany<Row>(
  keyOf: (row: NoInfer<Row>) => string | null,
  fetch: Fetch<Row, string>,
): Load<Row[], string> {
  return batched(async (context, keys) => {
    const rows = new Map<string | null, Row[]>(keys.map((key) => [key, []]));
    for (const row of await fetch(context, [...new Set(keys)])) rows.get(keyOf(row))?.push(row);
    return keys.map((key) => rows.get(key) ?? []);
  });
}

function oneEach<Row>(
  keyOf: (row: Row) => string,
  fetch: Fetch<Row, string>,
): (context: Context, keys: readonly string[]) => Promise<(Row | null)[]> {
  return async (context, keys) => {
    const rows = new Map<string, Row>();
    for (const row of await fetch(context, [...new Set(keys)])) {
      if (!rows.has(keyOf(row))) rows.set(keyOf(row), row);
    }
    return keys.map((key) => rows.get(key) ?? null);
  };
}

/** Loads the row with a key. A key that is missing or malformed reads as absent. */
export function loadOne<Row>(
  keyOf: (row: NoInfer<Row>) => string,
  isKey: (key: unknown) => key is string,
  fetch: Fetch<Row, string>,
): Load<Row | null, unknown> {
  const load = batched(oneEach(keyOf, fetch));
  return (context, key) => (isKey(key) ? load(context, key) : Promise.resolve(null));
}

/** For a row that a foreign key guarantees. */
export async function present<Row>(loading: Promise<Row | null>): Promise<Row> {
  const row = await loading;
  if (row === null) throw new Error('A row that another refers to is missing');
  return row;
}

/** Another subgraph's entity, for the gateway to complete. */
export function reference(id: string | null | undefined): { id: string } | null {
  return id ? { id } : null;
}

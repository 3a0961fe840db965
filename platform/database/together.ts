// A round trip costs far more than a row, so requests that need the same statement share one.
import DataLoader from 'dataloader';
import type { EntitySchema } from 'typeorm';
import { perOwner } from '../per-owner.ts';
import type { Database } from './database.ts';
import { prepared } from './prepared.ts';
import { columnsOf, nameOf } from './table.ts';

// Keeps one statement short, and lets the pool's other connections take the rest.
const AT_ONCE = 100;

export type Together<Given, Result> = (db: Database, given: Given) => Promise<Result>;

/**
 * Gathers the calls of one turn of the event loop. None joins a statement that is already on its
 * way, so each sees all that was committed before it. A transaction shares only with itself.
 * They fail together too: check a caller's input before it comes here.
 */
export function together<Given, Result>(
  run: (db: Database, all: readonly Given[]) => Promise<Result[]>,
): Together<Given, Result> {
  const loaderOf = perOwner(
    (db: Database) =>
      new DataLoader<Given, Result>((all) => run(db, all), {
        cache: false,
        maxBatchSize: AT_ONCE,
        // A transaction may hold locks, and has nobody to wait for.
        batchScheduleFn: db.queryRunner ? queueMicrotask : setImmediate,
      }),
  );
  return (db, given) => loaderOf(db).load(given);
}

/** A SELECT that is run once for each call, with that call's values as `given."name"`. */
export function readTogether<Given extends object, Row extends object>(
  types: Record<keyof Given, string>,
  select: string,
): Together<Given, Row[]> {
  const columns = Object.entries<string>(types).map(([name, type]) => `"${name}" ${type}`);
  // OFFSET 0 keeps the planner from making a join of it, which might scan the whole table.
  const sql = prepared(
    `SELECT found.*, given.call FROM json_to_recordset($1) AS given (call integer, ${columns.join(', ')}),
     LATERAL (${select} OFFSET 0) found`,
  );
  return together(async (db, all) => {
    const calls = JSON.stringify(all.map((given, call) => ({ call, ...given })));
    const found = all.map((): Row[] => []);
    for (const row of await db.query<(Row & { call?: number })[]>(sql, [calls])) {
      found[row.call as number]?.push(row);
      delete row.call;
    }
    return found;
  });
}

/** A table's rows that have one of these ids in a column, for a loader. */
export function rowsBy<Row extends object>(
  table: EntitySchema<Row>,
  column: string,
  order?: string,
): Together<string[], Row[]> {
  const read = readTogether<{ ids: string[] }, Row>(
    { ids: 'uuid[]' },
    `SELECT ${columnsOf(table, 'stored')} FROM ${nameOf(table)} stored
     WHERE stored.${column} = ANY(given.ids) ${order ? `ORDER BY ${order}` : ''}`,
  );
  return (db, ids) => read(db, { ids });
}

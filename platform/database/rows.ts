import type { EntitySchema, FindOptionsWhere, QueryDeepPartialEntity } from 'typeorm';
import { refusal, type Problem } from '../problems.ts';
import type { Database } from './database.ts';
import { prepared } from './prepared.ts';
import { insertFromJson } from './table.ts';

export type NewRow<Row> = Omit<Row, 'serial'>;

export async function insertRow<Row extends object>(
  db: Database,
  table: EntitySchema<Row>,
  row: NewRow<Row> | NewRow<Row>[],
): Promise<void> {
  const values = row as QueryDeepPartialEntity<Row>;
  await db.createQueryBuilder().insert().into(table).values(values).updateEntity(false).execute();
}

/** Inserts the rows that no unique index has already, and returns their ids. Not for `bytea`. */
export async function insertThoseNew<Row extends object>(
  db: Database,
  table: EntitySchema<Row>,
  rows: readonly NewRow<Row>[],
): Promise<Set<string>> {
  if (rows.length === 0) return new Set();
  // PostgreSQL refuses JSON with half a character, as a text that was cut short may end in.
  const json = JSON.stringify(rows, (_, value: unknown) =>
    typeof value === 'string' ? value.toWellFormed() : value,
  );
  const added = await db.query<{ id: string }[]>(
    prepared(`${insertFromJson(table)} ON CONFLICT DO NOTHING RETURNING id`),
    [json],
  );
  return new Set(added.map(({ id }) => id));
}

/** Sets the given columns, of which there may be none. */
export async function updateRows<Row extends object>(
  db: Database,
  table: EntitySchema<Row>,
  where: FindOptionsWhere<Row>,
  changes: Partial<Row>,
): Promise<void> {
  if (Object.values(changes).every((value) => value === undefined)) return;
  await db.update(table, where, changes as QueryDeepPartialEntity<Row>);
}

/** Locks a row for the rest of the transaction, or refuses with `missing` at the input's field. */
export async function lockRow<Row extends object>(
  db: Database,
  table: EntitySchema<Row>,
  where: FindOptionsWhere<Row>,
  missing: Problem,
  field: string,
): Promise<Row> {
  const row = await db.findOne(table, { where, lock: { mode: 'for_no_key_update' } });
  if (!row) throw refusal(missing, field);
  return row;
}

/** Turns the breach of a unique index, which alone is safe against a race, into a refusal. */
export function whenTaken(
  index: string,
  problem: Problem,
  field: string,
): (error: unknown) => never {
  return (error) => {
    throw (error as { constraint?: string }).constraint === index ? refusal(problem, field) : error;
  };
}

/** The conditions that a caller gave. TypeORM is set to throw at an undefined or null one. */
export function given<Row>(conditions: {
  [Column in keyof Row]?: FindOptionsWhere<Row>[Column] | null;
}): FindOptionsWhere<Row> {
  const present = Object.entries(conditions).filter(([, value]) => value != null);
  return Object.fromEntries(present) as FindOptionsWhere<Row>;
}

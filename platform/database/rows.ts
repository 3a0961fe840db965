import type { EntitySchema, FindOptionsWhere, QueryDeepPartialEntity } from 'typeorm';
import { refusal, type Problem } from '../problems.ts';
import type { Database } from './database.ts';

export type NewRow<Row> = Omit<Row, 'serial'>;

export async function insertRow<Row extends object>(
  db: Database,
  table: EntitySchema<Row>,
  row: NewRow<Row> | NewRow<Row>[],
): Promise<void> {
  const values = row as QueryDeepPartialEntity<Row>;
  await db.createQueryBuilder().insert().into(table).values(values).updateEntity(false).execute();
}

// A statement takes at most 65,535 parameters.
const ROWS_AT_ONCE = 500;

/** Inserts the rows that no unique index has already, and returns their ids. */
export async function insertThoseNew<Row extends object>(
  db: Database,
  table: EntitySchema<Row>,
  rows: NewRow<Row>[],
): Promise<Set<string>> {
  const ids = new Set<string>();
  for (let from = 0; from < rows.length; from += ROWS_AT_ONCE) {
    const values = rows.slice(from, from + ROWS_AT_ONCE) as QueryDeepPartialEntity<Row>;
    const insert = db.createQueryBuilder().insert().into(table).values(values).orIgnore();
    const result = await insert.returning('id').updateEntity(false).execute();
    for (const { id } of result.raw as { id: string }[]) ids.add(id);
  }
  return ids;
}

/** Inserts the row unless a unique index has it already, and says whether it did. */
export async function insertNew<Row extends object>(
  db: Database,
  table: EntitySchema<Row>,
  row: NewRow<Row> | NewRow<Row>[],
): Promise<boolean> {
  return (await insertThoseNew(db, table, Array.isArray(row) ? row : [row])).size > 0;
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

import type { Database } from '../database/database.ts';
import { MEBIBYTE } from '../http.ts';
import type { Keyring } from '../keyring.ts';
import { keyIdOf, type SealedColumn } from './sealed-columns.ts';

// A writer may have to wait for one batch, so a batch is small.
const BATCH_ROWS = 500;
const BATCH_BYTES = 8 * MEBIBYTE;

interface Row {
  /** Where the row is, which holds for as long as it is locked. */
  at: string;
  keys: string[];
  size: number;
}

export interface Resealed {
  count: number;
  /** The places of values that do not open. They are left as they are. */
  unreadable: string[];
}

/** Rows that somebody else has locked are passed over: waiting for them could close a deadlock. */
async function lockBatch(
  db: Database,
  { table, column, keys }: SealedColumn,
  keyId: unknown,
  after: string[],
): Promise<Row[]> {
  const beyond = `AND (${keys.join()}) > (${after.map((_, index) => `$${index + 2}`).join()})`;
  const rows = await db.query<Row[]>(
    `SELECT ctid::text AS at, ARRAY[${keys.map((key) => `${key}::text`).join()}] AS keys,
       octet_length(${column}) AS size
     FROM ${table} WHERE ${keyIdOf(column)} <> $1 ${after.length > 0 ? beyond : ''}
     ORDER BY ${keys.join()} LIMIT ${BATCH_ROWS} FOR NO KEY UPDATE SKIP LOCKED`,
    [keyId, ...after],
  );
  let before = 0;
  return rows.filter(({ size }) => (before += size) - size < BATCH_BYTES);
}

async function resealBatch(
  db: Database,
  keyring: Keyring,
  sealed: SealedColumn,
  rows: Row[],
  result: Resealed,
): Promise<void> {
  const { table, column } = sealed;
  const places = new Map(rows.map(({ at, keys }) => [at, sealed.placeOf(...keys)]));
  const stored = await db.query<{ at: string; value: Buffer }[]>(
    `SELECT ctid::text AS at, ${column} AS value FROM ${table} WHERE ctid = ANY($1::tid[])`,
    [[...places.keys()]],
  );
  const fresh = new Map<string, Buffer>();
  for (const { at, value } of stored) {
    const place = places.get(at) as string;
    try {
      fresh.set(at, keyring.seal(keyring.open(value, place), place));
    } catch {
      result.unreadable.push(place);
    }
  }
  if (fresh.size === 0) return;
  // A parameter each, because the driver would send an array of them as text, at twice the size.
  const values = [...fresh.keys()].map((_, index) => `$${index + 2}::bytea`);
  await db.query(
    `UPDATE ${table} target SET ${column} = fresh.value
     FROM unnest($1::tid[], ARRAY[${values.join()}]) fresh (at, value)
     WHERE target.ctid = ANY($1::tid[]) AND target.ctid = fresh.at`,
    [[...fresh.keys()], ...fresh.values()],
  );
  result.count += fresh.size;
}

/** Seals a column's older values with the writing key. A value names its key, so this resumes anywhere. */
export async function reseal(
  database: Database,
  keyring: Keyring,
  sealed: SealedColumn,
): Promise<Resealed> {
  const result: Resealed = { count: 0, unreadable: [] };
  let after: string[] | undefined = [];
  while (after) {
    const from: string[] = after;
    after = await database.transaction(async (db) => {
      // Finding where to resume can take long, and locks nothing meanwhile.
      await db.query('SET LOCAL statement_timeout = 0');
      const rows = await lockBatch(db, sealed, keyring.ids[0], from);
      await resealBatch(db, keyring, sealed, rows, result);
      return rows.at(-1)?.keys;
    });
  }
  return result;
}

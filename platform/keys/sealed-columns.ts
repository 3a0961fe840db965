import type { Database } from '../database/database.ts';
import type { SchemaOwner } from '../database/migrate.ts';

/** A column of sealed values. Its subgraph lists it, so that a rotation can seal them afresh. */
export interface SealedColumn {
  table: `${string}.${string}`;
  column: string;
  /** Columns with a unique index, whose values `placeOf` takes. */
  keys: string[];
  placeOf(...keys: string[]): string;
}

/** In SQL, the id of the key that a value was sealed with. */
export const keyIdOf = (column: string): string =>
  `encode(substring(${column} FROM 2 FOR 8), 'hex')`;

/**
 * How many values each of these keys has sealed, and where. This looks in every binary column that
 * the catalog knows, so it also finds one that nobody listed.
 */
export function countSealed(
  database: Database,
  owners: readonly SchemaOwner[],
  keyIds: readonly string[],
): Promise<{ keyId: string; column: string; count: number }[]> {
  return database.transaction(async (db) => {
    await db.query('SET LOCAL statement_timeout = 0');
    const columns = await db.query<{ table: string; column: string }[]>(
      `SELECT format('%I.%I', table_schema, table_name) AS table, quote_ident(column_name) AS column
       FROM information_schema.columns JOIN information_schema.tables USING (table_schema, table_name)
       WHERE table_schema = ANY($1) AND data_type = 'bytea' AND table_type = 'BASE TABLE'`,
      [owners.map(({ name }) => name)],
    );
    const counts = columns.map(
      ({ table, column }) =>
        `SELECT ${keyIdOf(column)} AS "keyId", '${table}.${column}' AS column, count(*)::float8
         FROM ${table} WHERE ${keyIdOf(column)} = ANY($1) GROUP BY 1`,
    );
    return db.query(`${counts.join(' UNION ALL ')} ORDER BY 2`, [keyIds]);
  });
}

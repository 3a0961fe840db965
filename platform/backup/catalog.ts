// Tables are found in PostgreSQL's catalog, so that a new one is backed up without being listed.
import type pg from 'pg';
import type { SchemaOwner } from '../database/migrate.ts';
import type { Manifest, TableLayout } from './manifest.ts';

export interface FoundTable extends TableLayout {
  /** The columns, as they are to be read. */
  selection: string[];
}

const schemasOf = (owners: readonly SchemaOwner[]): string[] => owners.map(({ name }) => name);

/**
 * An unlogged table holds nothing that must last. A transaction id means nothing to another
 * cluster, so it is read as 2, which PostgreSQL takes for older than any.
 */
export async function tablesOf(
  client: pg.ClientBase,
  owners: readonly SchemaOwner[],
): Promise<FoundTable[]> {
  const { rows } = await client.query<FoundTable>(
    `SELECT format('%I.%I', nspname, relname) AS name,
       array_agg(quote_ident(attname) ORDER BY attnum) AS columns,
       array_agg(CASE WHEN atttypid = 'xid8'::regtype THEN '2' ELSE quote_ident(attname) END
         ORDER BY attnum) AS selection
     FROM pg_class JOIN pg_namespace ON pg_namespace.oid = relnamespace
     JOIN pg_attribute ON attrelid = pg_class.oid
     WHERE nspname = ANY($1) AND relkind = 'r' AND relpersistence = 'p' AND relname <> 'migrations'
       AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
     GROUP BY 1 ORDER BY 1`,
    [schemasOf(owners)],
  );
  return rows;
}

export async function sequencesOf(
  client: pg.ClientBase,
  owners: readonly SchemaOwner[],
): Promise<Manifest['sequences']> {
  const { rows } = await client.query<Manifest['sequences'][number]>(
    `SELECT format('%I.%I', schemaname, sequencename) AS name, last_value AS value FROM pg_sequences
     WHERE schemaname = ANY($1) AND last_value IS NOT NULL AND sequencename <> 'migrations_id_seq'`,
    [schemasOf(owners)],
  );
  return rows;
}

export async function migrationsOf(
  client: pg.ClientBase,
  owners: readonly SchemaOwner[],
): Promise<Manifest['migrations']> {
  const { rows: schemas } = await client.query<{ schema: string }>(
    "SELECT schemaname AS schema FROM pg_tables WHERE schemaname = ANY($1) AND tablename = 'migrations'",
    [schemasOf(owners)],
  );
  const migrations: Manifest['migrations'] = {};
  for (const { schema } of schemas) {
    const { rows } = await client.query<{ name: string }>(
      `SELECT name FROM ${schema}.migrations ORDER BY id`,
    );
    migrations[schema] = rows.map(({ name }) => name);
  }
  return migrations;
}

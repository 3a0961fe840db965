// A backup's first record is its manifest, as JSON. Each of its tables follows, and then the jobs:
// as records of PostgreSQL's COPY text, ended by an empty record. The envelope's format covers
// this layout too: a field may be added, but any other change is a new format.
import type { Migration, SchemaOwner } from '../database/migrate.ts';
import { OperatorError } from '../problems.ts';

export interface TableLayout {
  /** With its schema. This and the columns are quoted as SQL needs them. */
  name: string;
  columns: string[];
}

export interface Manifest {
  takenAt: string;
  /** In base64, the writing key first. */
  keys: string[];
  /** Whom a demo's tokens act as. Only a demo's backup has it, and makes only a demo. */
  demoCast?: string;
  /** The names of the migrations that had run, by schema. */
  migrations: Record<string, string[]>;
  tables: TableLayout[];
  sequences: { name: string; value: string }[];
}

/** So that values are written and read alike, whatever a server's defaults, and for however long. */
export const COPY_SETTINGS = `
  SET DateStyle = ISO; SET IntervalStyle = postgres; SET extra_float_digits = 3;
  SELECT set_config(name, '0', false) FROM pg_settings WHERE name IN ('statement_timeout',
    'lock_timeout', 'transaction_timeout', 'idle_in_transaction_session_timeout')`;

export const nameOf = (migration: Migration): string => new migration().name ?? migration.name;

export function requireKnownMigrations(
  migrations: Manifest['migrations'],
  owners: readonly SchemaOwner[],
  what: string,
): void {
  for (const [schema, names] of Object.entries(migrations)) {
    const known = owners.find(({ name }) => name === schema)?.migrations.map(nameOf) ?? [];
    const unknown = names.find((name) => !known.includes(name));
    if (unknown === undefined) continue;
    throw new OperatorError(
      `${what} is from a newer release: it has the migration ${unknown}. Upgrade kyukyu-hub.`,
    );
  }
}

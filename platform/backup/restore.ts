import type { FileHandle } from 'node:fs/promises';
import type pg from 'pg';
import type { QueryRunner } from 'typeorm';
import { lockName, type Database } from '../database/database.ts';
import type { Migration, SchemaOwner } from '../database/migrate.ts';
import { OperatorError } from '../problems.ts';
import { tablesOf } from './catalog.ts';
import { Envelope } from './envelope.ts';
import { loadJobs, loadTables } from './load.ts';
import { COPY_SETTINGS, nameOf, requireKnownMigrations, type Manifest } from './manifest.ts';

/** What a hub has merely for having been started. */
const BOOKKEEPING = ['encryption_keys', 'feeds', 'events', 'reactions'].map(
  (name) => `platform.${name}`,
);
const TIME_DIGITS = 13;

export interface Backup {
  manifest: Manifest;
  /** At the first table's first record. */
  envelope: Envelope;
}

/** Reads the whole file once, so that one that cannot be restored is refused before anything is made. */
export async function openBackup(
  file: FileHandle,
  name: string,
  passphrase: string,
  owners: readonly SchemaOwner[],
): Promise<Backup> {
  if (!(await file.stat()).isFile()) throw new OperatorError(`${name} is not a regular file.`);
  const envelope = await Envelope.open(file, name, passphrase);
  const manifest = JSON.parse((await envelope.next()).toString()) as Manifest;
  requireKnownMigrations(manifest.migrations, owners, name);
  // The jobs follow the tables.
  await envelope.requireRuns(manifest.tables.length + 1);
  return { manifest, envelope };
}

async function requireEmpty(client: pg.ClientBase, owners: readonly SchemaOwner[]): Promise<void> {
  for (const { name } of await tablesOf(client, owners)) {
    if (BOOKKEEPING.includes(name)) continue;
    if ((await client.query(`SELECT FROM ${name} LIMIT 1`)).rowCount === 0) continue;
    throw new OperatorError(
      `the hub is not empty (${name} has rows). Restore to a new data directory or database.`,
    );
  }
}

/** TypeORM would commit each by itself, so they are run here and noted in its table as it would. */
async function apply(runner: QueryRunner, schema: string, migrations: Migration[]): Promise<void> {
  await runner.query(
    `CREATE SCHEMA IF NOT EXISTS ${schema};
     CREATE TABLE IF NOT EXISTS ${schema}.migrations
       (id serial PRIMARY KEY, "timestamp" bigint NOT NULL, name varchar NOT NULL)`,
  );
  const timeOf = (migration: Migration): number => Number(nameOf(migration).slice(-TIME_DIGITS));
  for (const migration of migrations.toSorted((a, b) => timeOf(a) - timeOf(b))) {
    await new migration().up(runner);
    // Runs its deferred triggers, as its commit would have.
    await runner.query('SET CONSTRAINTS ALL IMMEDIATE; SET CONSTRAINTS ALL DEFERRED');
    await runner.query(`INSERT INTO ${schema}.migrations ("timestamp", name) VALUES ($1, $2)`, [
      timeOf(migration),
      nameOf(migration),
    ]);
  }
}

/**
 * Builds the schemas as they were at the backup, fills them, and migrates them as an upgrade would.
 * All of it is in `db`'s transaction, so a fault anywhere leaves the database as it was.
 */
export async function restore(
  db: Database,
  owners: readonly SchemaOwner[],
  { manifest, envelope }: Backup,
  restoredAt: Date,
): Promise<void> {
  const runner = db.queryRunner as QueryRunner;
  const client = (await runner.connect()) as pg.ClientBase;
  await client.query(COPY_SETTINGS);
  await lockName(db, 'migrations');
  await requireEmpty(client, owners);
  await client.query(`DROP SCHEMA IF EXISTS ${owners.map(({ name }) => name).join()} CASCADE`);

  async function migrate(which: 'earlier' | 'later'): Promise<void> {
    for (const { name, migrations } of owners) {
      const hadRun = (each: Migration): boolean =>
        manifest.migrations[name]?.includes(nameOf(each)) ?? false;
      await apply(
        runner,
        name,
        migrations.filter((each) => hadRun(each) === (which === 'earlier')),
      );
    }
  }
  await migrate('earlier');
  await loadTables(client, manifest, envelope);
  await loadJobs(client, envelope);
  await migrate('later');
  for (const mend of owners.flatMap(({ afterRestore = [] }) => afterRestore))
    await mend(db, { takenAt: new Date(manifest.takenAt), restoredAt });
}

import type pg from 'pg';
import { to as copyTo } from 'pg-copy-streams';
import { connectFor } from '../database/connection.ts';
import { MISSING_KEYS, refuseMissing } from '../database/key-check.ts';
import type { SchemaOwner } from '../database/migrate.ts';
import { MEBIBYTE } from '../http.ts';
import type { Keyring } from '../keyring.ts';
import { migrationsOf, sequencesOf, tablesOf } from './catalog.ts';
import { COPY_SETTINGS, requireKnownMigrations, type Manifest } from './manifest.ts';

export interface Source {
  databaseUrl: string;
  owners: readonly SchemaOwner[];
  keyring: Keyring;
  demoCast?: string;
}

// The queue's own tables change with its library's releases, so only what a job is gets kept.
const JOBS = `SELECT task_identifier, payload, queue_name, jobs.key, jobs.run_at
  FROM jobs.jobs JOIN jobs._private_jobs USING (id)
  WHERE jobs.attempts < jobs.max_attempts OR jobs.locked_at IS NOT NULL ORDER BY id`;
const MIGRATIONS_LOCK = "hashtextextended('migrations', 0)";

async function* recordsOf(client: pg.Client, select: string): AsyncGenerator<Buffer> {
  let chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of client.query(copyTo(`COPY (${select}) TO STDOUT`))) {
    chunks.push(chunk as Buffer);
    size += (chunk as Buffer).length;
    if (size < MEBIBYTE) continue;
    const gathered = Buffer.concat(chunks);
    for (; size >= MEBIBYTE; size -= MEBIBYTE) yield gathered.subarray(-size).subarray(0, MEBIBYTE);
    chunks = [gathered.subarray(gathered.length - size)];
  }
  if (size > 0) yield Buffer.concat(chunks);
  yield Buffer.alloc(0);
}

/** The records of a backup: everything as it was at one moment, while writers carry on. */
export async function* snapshot(source: Source): AsyncGenerator<Buffer> {
  const { databaseUrl, owners, keyring, demoCast } = source;
  const client = await connectFor('backup', databaseUrl);
  try {
    await client.query(COPY_SETTINGS);
    // Every start takes this lock, so it is held only until the tables cannot change their shape.
    await client.query(`SELECT pg_advisory_lock(${MIGRATIONS_LOCK})`);
    await client.query('BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY');
    const takenAt = new Date().toISOString();
    const migrations = await migrationsOf(client, owners);
    requireKnownMigrations(migrations, owners, 'the database');
    refuseMissing((await client.query<{ id: string }>(MISSING_KEYS, [keyring.ids])).rows);
    const tables = await tablesOf(client, owners);
    await client.query(`LOCK ${tables.map(({ name }) => name).join()} IN ACCESS SHARE MODE`);
    await client.query(`SELECT pg_advisory_unlock(${MIGRATIONS_LOCK})`);

    const manifest: Manifest = {
      takenAt,
      keys: keyring.secrets.map((secret) => secret.toString('base64')),
      demoCast,
      migrations,
      tables: tables.map(({ name, columns }) => ({ name, columns })),
      sequences: await sequencesOf(client, owners),
    };
    yield Buffer.from(JSON.stringify(manifest));
    for (const { name, selection } of tables)
      yield* recordsOf(client, `SELECT ${selection.join()} FROM ${name}`);
    yield* recordsOf(client, JOBS);
  } finally {
    await client.end();
  }
}

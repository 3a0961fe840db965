import { pipeline } from 'node:stream/promises';
import type pg from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import type { Envelope } from './envelope.ts';
import type { Manifest } from './manifest.ts';

async function copyIn(client: pg.ClientBase, target: string, envelope: Envelope): Promise<void> {
  await pipeline(envelope.run(), client.query(copyFrom(`COPY ${target} FROM STDIN`)));
}

/**
 * Fills tables that have the manifest's shape. Triggers would give events new positions, so they
 * are off, and foreign keys are checked at the end. Neither needs a superuser, as a replica's role would.
 */
export async function loadTables(
  client: pg.ClientBase,
  { tables, sequences }: Manifest,
  envelope: Envelope,
): Promise<void> {
  const names = tables.map(({ name }) => name);
  const { rows: keys } = await client.query<{ drop: string; add: string }>(
    `SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS drop,
       format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname,
         pg_get_constraintdef(oid)) AS add
     FROM pg_constraint WHERE contype = 'f' AND conrelid = ANY($1::regclass[])`,
    [names],
  );
  const triggers = (how: string): string =>
    names.map((name) => `ALTER TABLE ${name} ${how} TRIGGER USER`).join(';');

  await client.query([triggers('DISABLE'), ...keys.map(({ drop }) => drop)].join(';'));
  // The backup has its own copy of the rows that migrations insert.
  await client.query(`TRUNCATE ${names.join()}`);
  for (const { name, columns } of tables)
    await copyIn(client, `${name} (${columns.join()})`, envelope);
  await client.query([...keys.map(({ add }) => add), triggers('ENABLE')].join(';'));
  for (const { name, value } of sequences)
    await client.query('SELECT setval($1, $2)', [name, value]);
  await client.query(`ANALYZE ${names.join()}`);
}

/** A job that was running waits again, and each has all of its attempts anew. */
export async function loadJobs(client: pg.ClientBase, envelope: Envelope): Promise<void> {
  await client.query(
    `CREATE TEMPORARY TABLE restored_jobs
       (task text, payload json, lane text, key text, due timestamptz) ON COMMIT DROP`,
  );
  await copyIn(client, 'restored_jobs', envelope);
  await client.query(
    `SELECT count(jobs.add_job(task, payload, queue_name => lane, job_key => key, run_at => due))
     FROM restored_jobs`,
  );
}

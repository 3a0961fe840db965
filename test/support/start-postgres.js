import { mkdtemp } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import pg from 'pg';
import { subgraphs } from '../../dist/cli/parts.js';
import { migrate } from '../../dist/platform/database/migrate.js';
import { platformSchema } from '../../dist/platform/database/migrations/index.js';
import { createLog } from '../../dist/platform/log.js';
import { startPostgres } from '../../dist/platform/postgres/server.js';

/** One real PostgreSQL for the whole run, in which each test file makes its own database. */
export default async function start() {
  const directory = await mkdtemp(path.join(tmpdir(), 'kyukyu-hub-test-'));
  const log = createLog('warn');
  const first = await startPostgres(directory, log, process.env.KYUKYU_POSTGRES_BIN);
  const client = new pg.Client(first.url);
  await client.connect();
  // Nothing here has to survive a power cut.
  await client.query('ALTER SYSTEM SET fsync = off');
  await client.query('ALTER SYSTEM SET full_page_writes = off');
  // Two files at once may each run eight services, with a pool each. This needs a restart.
  await client.query('ALTER SYSTEM SET max_connections = 400');
  await client.query('CREATE DATABASE migrated TEMPLATE template0');
  await client.end();
  await first.stop();

  const postgres = await startPostgres(directory, log, process.env.KYUKYU_POSTGRES_BIN);
  globalThis.testPostgres = { directory, postgres };
  process.env.KYUKYU_TEST_DATABASE_URL = postgres.url;
  process.env.APOLLO_TELEMETRY_DISABLED = 'true';

  const migrated = Object.assign(new URL(postgres.url), { pathname: 'migrated' }).href;
  await migrate(migrated, [platformSchema, ...subgraphs], log);
  process.env.KYUKYU_TEST_MIGRATED_URL = migrated;

  if (!process.env.KYUKYU_TEST_DATA) {
    console.warn(
      '\nKYUKYU_TEST_DATA is not set: the checks against real public files are skipped.',
    );
  }
}

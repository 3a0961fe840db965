import { DataSource, type EntityManager, type EntitySchema } from 'typeorm';
import { SECOND } from '../clock.ts';
import type { Log } from '../log.ts';
import { OperatorError } from '../problems.ts';
import { PooledClient } from './pooled-client.ts';
import { prepared } from './prepared.ts';

export type Database = EntityManager;

export const CONNECT_TIMEOUT = 10 * SECOND;
/** Without this, a query to a server that has vanished would wait for its answer for ever. */
export const KEEP_ALIVE = { keepAlive: true, keepAliveInitialDelayMillis: 10 * SECOND };
// No statement of a request takes this long, and one that hangs must give its connection back.
const STATEMENT_TIMEOUT = 60 * SECOND;
// A process that freezes or vanishes in mid-transaction keeps its locks for this long.
const LEAST_IDLE_TIMEOUT = 15 * SECOND;
// A new connection has every statement to prepare again, just when a burst has called for it.
const KEPT_IDLE = 120 * SECOND;

interface DatabaseOptions {
  url: string;
  tables: EntitySchema[];
  poolSize: number;
  /** How long a caller waits for an answer. Until then, its transaction is not taken for dead. */
  requestTimeout: number;
  /** For COPY, which the usual client cannot run. */
  copies?: boolean;
  log: Log;
}

export async function openDatabase(options: DatabaseOptions): Promise<DataSource> {
  const source: DataSource = new DataSource({
    type: 'postgres',
    url: options.url,
    entities: options.tables,
    poolSize: options.poolSize,
    applicationName: 'kyukyu-hub',
    connectTimeoutMS: CONNECT_TIMEOUT,
    installExtensions: false,
    invalidWhereValuesBehavior: { null: 'throw', undefined: 'throw' },
    poolErrorHandler(error: unknown) {
      // A closed pool's last connections may still be saying goodbye when PostgreSQL stops.
      if (source.isInitialized) options.log.warn({ error }, 'a connection was lost');
    },
    extra: {
      ...KEEP_ALIVE,
      Client: options.copies ? undefined : PooledClient,
      idleTimeoutMillis: KEPT_IDLE,
      statement_timeout: STATEMENT_TIMEOUT,
      idle_in_transaction_session_timeout: Math.max(options.requestTimeout, LEAST_IDLE_TIMEOUT),
    },
  });
  await source.initialize().catch((error: NodeJS.ErrnoException) => {
    const { host, pathname } = new URL(options.url);
    const cause = error.message || error.code;
    throw new OperatorError(
      `cannot use PostgreSQL at ${host}${pathname}: ${cause}. Check DATABASE_URL.`,
    );
  });
  const [setting] = await source.query<{ server_encoding: string }[]>('SHOW server_encoding');
  if (setting?.server_encoding !== 'UTF8') {
    await source.destroy();
    throw new OperatorError(
      `the database must be encoded in UTF8, not ${setting?.server_encoding}.`,
    );
  }
  return source;
}

/** Waits for every other transaction that took the same name, and holds it until this one ends. */
export async function lockName(db: Database, name: string): Promise<void> {
  await db.query(prepared('SELECT pg_advisory_xact_lock(hashtextextended($1, 0))'), [name]);
}

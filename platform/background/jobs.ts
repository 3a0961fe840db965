import { Logger, run, runMigrations, type TaskList } from 'graphile-worker';
import pg from 'pg';
import { serviceActor } from '../access/actor.ts';
import { CONNECT_TIMEOUT, type Database } from '../database/database.ts';
import type { Log } from '../log.ts';
import { actingAs, type Context, type Services } from '../services.ts';

/** A kind of durable job. One that throws is run again later, so it must be safe to run twice. */
export interface Task<Payload = never> {
  name: string;
  run(context: Context, payload: Payload): Promise<void>;
}

export interface JobOptions {
  /** Milliseconds to wait before it runs. */
  delay?: number;
  /** Jobs of one lane run one at a time, so a slow receiver occupies one worker at most. */
  lane?: string;
  /** Replaces a waiting job that has the same key. */
  key?: string;
}

const SCHEMA = 'jobs';
const WORKERS = 16;
// The queue's own connections are held only to take and finish a job.
const CONNECTIONS = 4;
// Every task gives up well before this, so a job locked for longer has lost its process.
const ABANDONED_AFTER = '2 minutes';

/** Takes effect when the transaction commits. The payload holds ids, never personal data. */
export async function enqueue(
  db: Database,
  task: string,
  payload: object,
  options: JobOptions = {},
): Promise<void> {
  await db.query(
    `SELECT ${SCHEMA}.add_job($1, $2::json, queue_name => $3, job_key => $4,
       run_at => now() + $5::float8 * interval '1 millisecond')`,
    [task, JSON.stringify(payload), options.lane ?? null, options.key ?? null, options.delay ?? 0],
  );
}

/** The library itself would wait four hours for a process that was killed. */
export async function releaseAbandonedJobs({ db }: Services): Promise<void> {
  await db.query(
    `SELECT ${SCHEMA}.force_unlock_workers(array_agg(locked_by)) FROM ${SCHEMA}.jobs
     WHERE locked_at < now() - $1::interval HAVING count(*) > 0`,
    [ABANDONED_AFTER],
  );
}

function queueOptions(
  databaseUrl: string,
  log: Log,
): { pgPool: pg.Pool; schema: string; logger: Logger } {
  const pgPool = new pg.Pool({
    connectionString: databaseUrl,
    max: CONNECTIONS,
    application_name: 'kyukyu-hub jobs',
    connectionTimeoutMillis: CONNECT_TIMEOUT,
  });
  // The library reports what a lost connection costs it, and reconnects.
  pgPool
    .on('error', () => undefined)
    .on('connect', (client) => client.on('error', () => undefined));
  const logger = new Logger(() => (level, message) => {
    if (String(level) === 'error')
      log.warn({ error: new Error(message.split('\n')[0]) }, 'job queue');
  });
  return { pgPool, schema: SCHEMA, logger };
}

export async function migrateJobs(databaseUrl: string, log: Log): Promise<void> {
  const options = queueOptions(databaseUrl, log);
  await runMigrations(options).finally(() => options.pgPool.end());
}

/** Resolves with a function that lets the jobs in progress finish, and stops. */
export async function startWorkers(
  services: Services,
  databaseUrl: string,
  tasks: readonly Task[],
): Promise<() => Promise<void>> {
  const taskList: TaskList = {};
  for (const task of tasks) {
    taskList[task.name] = (payload) =>
      task.run(actingAs(services, serviceActor), payload as never).catch((error: unknown) => {
        services.log.error({ error, task: task.name }, 'a job failed; it will run again');
        // The library stores and logs what is thrown, and the cause may quote patient data.
        throw new Error('see the log');
      });
  }
  const options = queueOptions(databaseUrl, services.log);
  const runner = await run({
    ...options,
    taskList,
    concurrency: WORKERS,
    noHandleSignals: true,
    parsedCronItems: [],
  });
  return () => runner.stop().finally(() => options.pgPool.end());
}

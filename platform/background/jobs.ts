import { Logger, run, runMigrations, type Runner, type TaskList } from 'graphile-worker';
import pg from 'pg';
import { serviceActor } from '../access/actor.ts';
import { CONNECT_TIMEOUT, KEEP_ALIVE, type Database } from '../database/database.ts';
import { prepared } from '../database/prepared.ts';
import type { Log } from '../log.ts';
import { repeat } from '../repeat.ts';
import { actingAs, type Context, type Services } from '../services.ts';
import { JobLocks, RENEW_EVERY } from './job-locks.ts';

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

/** Takes effect when the transaction commits. The payload holds ids, never personal data. */
export async function enqueue(
  db: Database,
  task: string,
  payload: object,
  options: JobOptions = {},
): Promise<void> {
  await db.query(
    prepared(`SELECT FROM ${SCHEMA}.add_job($1, $2::json, queue_name => $3, job_key => $4,
       run_at => now() + $5::float8 * interval '1 millisecond')`),
    [task, JSON.stringify(payload), options.lane ?? null, options.key ?? null, options.delay ?? 0],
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
    ...KEEP_ALIVE,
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
  const options = queueOptions(databaseUrl, services.log);
  const locks = new JobLocks(options.pgPool, SCHEMA);
  const taskList: TaskList = {};
  for (const task of tasks) {
    taskList[task.name] = (payload, { job }) => {
      const context = actingAs(services, serviceActor);
      return locks.holding(job, task.run(context, payload as never)).catch((error: unknown) => {
        const { log, requestId } = context;
        log.error({ error, task: task.name, requestId }, 'a job failed; it will run again');
        // The library stores and logs what is thrown, and the cause may quote patient data.
        throw new Error('see the log');
      });
    };
  }
  // The library ends a worker that cannot record a job's outcome, and never replaces it.
  let hasLostWorkers = false;
  async function startRunner(): Promise<Runner> {
    const started = await run({
      ...options,
      taskList,
      concurrency: WORKERS,
      noHandleSignals: true,
      parsedCronItems: [],
    });
    hasLostWorkers = false;
    started.events.on('worker:fatalError', () => (hasLostWorkers = true));
    return started;
  }
  let runner = await startRunner();
  async function replaceRunner(): Promise<void> {
    const weakened = runner;
    runner = await startRunner();
    await weakened.stop();
  }
  const warn = (error: unknown): void => services.log.warn({ error }, 'job queue');
  const renewing = repeat(RENEW_EVERY, () => locks.renewOwnAndFreeAbandoned().catch(warn));
  const mending = repeat(RENEW_EVERY, async () => {
    if (hasLostWorkers) await replaceRunner().catch(warn);
  });
  return async () => {
    await mending.stop();
    await runner.stop().finally(() => renewing.stop().then(() => options.pgPool.end()));
  };
}

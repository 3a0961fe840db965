import type pg from 'pg';
import { Gauge } from 'prom-client';
import { SECOND } from '../clock.ts';
import type { Services } from '../services.ts';

/** A gauge that is read from the database: each row has the labels, and a `value`. */
export interface Reading {
  name: string;
  help: string;
  labels: string[];
  sql: string;
}

type Row = Record<string, string> & { value: string };

// Well within the 10 seconds that Prometheus waits.
const ANSWER_WITHIN = 3 * SECOND;
const DUE = 'run_at <= now() AND locked_at IS NULL AND attempts < max_attempts';

export const platformReadings: Reading[] = [
  {
    name: 'kyukyu_feed_lag_events',
    help: 'Events that a reaction has yet to handle.',
    labels: ['feed', 'reaction'],
    sql: `SELECT feed, reactions.name AS reaction, head - position AS value
      FROM platform.reactions JOIN platform.feeds ON feeds.name = feed`,
  },
  {
    name: 'kyukyu_feed_lag_seconds',
    help: 'The age of the oldest event that a reaction has yet to handle.',
    labels: ['feed', 'reaction'],
    sql: `SELECT feed, name AS reaction, greatest(0, (
        SELECT extract(epoch FROM hub.now - occurred_at) FROM platform.events
        WHERE events.feed = reactions.feed AND events.position > reactions.position
        ORDER BY events.position LIMIT 1)) AS value
      FROM platform.reactions, hub`,
  },
  {
    name: 'kyukyu_queue_jobs',
    help: 'Jobs in the queue.',
    labels: ['state'],
    sql: `SELECT state, count(found) AS value
      FROM unnest('{due,running,scheduled,exhausted}'::text[]) state LEFT JOIN (
        SELECT CASE WHEN ${DUE} THEN 'due' WHEN locked_at IS NOT NULL THEN 'running'
          WHEN attempts < max_attempts THEN 'scheduled' ELSE 'exhausted' END AS found
        FROM jobs.jobs) jobs ON found = state GROUP BY state`,
  },
  {
    name: 'kyukyu_queue_oldest_due_seconds',
    help: 'How long the oldest due job has waited.',
    labels: [],
    sql: `SELECT coalesce(extract(epoch FROM now() - min(run_at)), 0) AS value
      FROM jobs.jobs WHERE ${DUE}`,
  },
];

export function watchPool({ db, metrics, settings }: Services): void {
  const { master: pool } = db.dataSource.driver as unknown as { master: pg.Pool };
  for (const [name, help, read] of [
    ['size', 'The most connections for requests.', () => settings.databasePoolSize],
    ['open', 'Connections that are open.', () => pool.totalCount],
    ['busy', 'Connections that are in use.', () => pool.totalCount - pool.idleCount],
    ['waiting', 'Statements that wait for a connection.', () => pool.waitingCount],
  ] as const) {
    metrics.gauge(`kyukyu_database_pool_${name}`, help, read);
  }
}

/** Without the database these gauges are left out, since an old figure would hide a backlog. */
export function watchDatabase(
  { db, clock, log, metrics }: Services,
  readings: readonly Reading[],
): void {
  let isUp = false;
  metrics.gauge('kyukyu_database_up', 'Whether the database answered this scrape.', () => +isUp);

  async function read(): Promise<Row[][] | undefined> {
    try {
      const results: Row[][] = [];
      for (const { sql } of readings) {
        const withClock = `WITH hub AS (SELECT $1::timestamptz AS now) ${sql}`;
        results.push(await db.query(withClock, [clock.now()]));
      }
      return results;
    } catch (error) {
      log.warn({ error }, 'cannot read metrics from the database');
      return undefined;
    }
  }

  function show(results: Row[][] | undefined): void {
    isUp = results !== undefined;
    for (const [index, { name, help, labels: labelNames }] of readings.entries()) {
      metrics.registry.removeSingleMetric(name);
      if (!results) continue;
      const gauge = new Gauge({ name, help, labelNames, registers: [metrics.registry] });
      for (const { value, ...labels } of results[index] ?? []) gauge.set(labels, Number(value));
    }
  }

  // Scrapes that overlap share one reading, so that however many come, they hold one connection.
  let reading: Promise<Row[][] | undefined> | undefined;
  metrics.refreshers.push(async () => {
    reading ??= read().finally(() => (reading = undefined));
    let timer: NodeJS.Timeout | undefined;
    const late = new Promise<undefined>((resolve) => {
      timer = setTimeout(() => resolve(undefined), ANSWER_WITHIN);
    });
    show(await Promise.race([reading, late]));
    clearTimeout(timer);
  });
}

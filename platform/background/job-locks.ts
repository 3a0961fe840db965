import type pg from 'pg';
import { SECOND } from '../clock.ts';

export const RENEW_EVERY = 2 * SECOND;
// A locked job holds up its whole lane, which may be a hospital's calls for help.
const ABANDONED_AFTER = '15 seconds';

/**
 * A process renews the locks of the jobs that it runs, so one that is not renewed has lost its
 * process. The library itself would wait four hours.
 */
export class JobLocks {
  private readonly running = new Set<{ id: string }>();

  constructor(
    private readonly pool: pg.Pool,
    private readonly schema: string,
  ) {}

  holding(job: { id: string }, work: Promise<void>): Promise<void> {
    this.running.add(job);
    return work.finally(() => this.running.delete(job));
  }

  async renewOwnAndFreeAbandoned(): Promise<void> {
    const { pool, schema, running } = this;
    if (running.size > 0) {
      await pool.query(
        `UPDATE ${schema}._private_jobs SET locked_at = now() WHERE id IN (
           SELECT id FROM ${schema}._private_jobs WHERE id = ANY($1) AND locked_at IS NOT NULL
           FOR UPDATE SKIP LOCKED)`,
        [[...running].map(({ id }) => id)],
      );
    }
    await pool.query(
      `SELECT ${schema}.force_unlock_workers(array_agg(locked_by)) FROM ${schema}.jobs
       WHERE locked_at < now() - $1::interval HAVING count(*) > 0`,
      [ABANDONED_AFTER],
    );
  }
}

// A restore forgets what happened after its backup. The world outside does not.
import { MINUTE } from '../clock.ts';
import type { Database } from '../database/database.ts';

export interface Restore {
  takenAt: Date;
  restoredAt: Date;
}

/** Puts right what a restore makes wrong, in its transaction and on today's tables. */
export type AfterRestore = (db: Database, restore: Restore) => Promise<void>;

// Covers a burst just after the backup, and two machines' clocks.
const MARGIN = 15 * MINUTE;

/** Nothing tells which sessions were revoked since, so none comes back. */
export const endAllSessions: AfterRestore = async (db) => {
  await db.query('DELETE FROM platform.sessions');
};

export const noteRestore: AfterRestore = async (db, { takenAt, restoredAt }) => {
  await db.query('INSERT INTO platform.restores (taken_at, restored_at) VALUES ($1, $2)', [
    takenAt,
    restoredAt,
  ]);
};

/** In SQL, what tells this database from the one that it was restored from; empty if it never was. */
export const LINEAGE =
  "coalesce((SELECT id::text FROM platform.restores ORDER BY serial DESC LIMIT 1), '')";

/**
 * Numbers given out since the backup are on paper and in other systems, and must not be given to
 * somebody else. This passes over one for each `interval` that has gone by.
 */
export function skipNumbers(table: string, interval: number): AfterRestore {
  return async (db, { takenAt, restoredAt }) => {
    const lost = Math.max(restoredAt.getTime() - takenAt.getTime(), 0) + MARGIN;
    await db.query(
      "SELECT setval(numbers, nextval(numbers) + $2) FROM pg_get_serial_sequence($1, 'serial') numbers",
      [table, Math.ceil(lost / interval)],
    );
  };
}

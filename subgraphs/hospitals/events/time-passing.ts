import { plus } from '../../../platform/clock.ts';
import type { Context } from '../../../platform/services.ts';
import { COUNT_LASTS } from '../capacity/availability.ts';
import type { CapacityEventKind } from '../schema.generated.ts';
import { announceDerived } from './feed.ts';

interface Moment {
  kind: CapacityEventKind;
  table: string;
  /** Rows whose moment has come by `$1`, and how to mark one so that it is announced once. */
  due: string;
  mark: string;
  delay?: number;
}

function flagged(flag: string, time: string): Pick<Moment, 'due' | 'mark'> {
  return { due: `NOT ${flag} AND ${time} <= $1`, mark: `${flag} = TRUE` };
}

const MOMENTS: Moment[] = [
  { kind: 'DIVERSION_LAPSED', table: 'diversions', ...flagged('end_announced', 'until') },
  {
    kind: 'BEDS_STALE',
    table: 'bed_counts',
    ...flagged('stale_announced', 'reported_at'),
    delay: COUNT_LASTS,
  },
  { kind: 'DUTY_ENDED', table: 'rota_shifts', ...flagged('end_announced', 'ends_at') },
  { kind: 'DUTY_STARTED', table: 'rota_shifts', ...flagged('start_announced', 'starts_at') },
  {
    kind: 'ACTIVITY_CHANGED',
    table: 'recent_transports',
    due: 'awaited_until <= $1',
    mark: 'awaited_until = NULL',
  },
];

/**
 * Reads go by the clock and never wait for this: it only tells those who are watching.
 * A row that a request or another hub holds is left for the next round.
 */
export async function announceTimePassing(context: Context): Promise<void> {
  const now = context.clock.now();
  for (const { kind, table, due, mark, delay = 0 } of MOMENTS) {
    await context.db.transaction(async (db) => {
      const [rows] = await db.query<[{ id: string }[]]>(
        `UPDATE hospitals.${table} SET ${mark}
         WHERE ctid = ANY(ARRAY(SELECT ctid FROM hospitals.${table} WHERE ${due} FOR NO KEY UPDATE SKIP LOCKED))
         RETURNING hospital_id AS id`,
        [plus(now, -delay)],
      );
      await announceDerived(db, kind, [...new Set(rows.map(({ id }) => id))], now);
    });
  }
}

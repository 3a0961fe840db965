import { IsNull, LessThanOrEqual } from 'typeorm';
import { DAY, plus } from '../../../../platform/clock.ts';
import type { Context } from '../../../../platform/services.ts';
import { writeAs } from '../../../../platform/writes/write.ts';
import { Reports } from '../tables.ts';
import { TEXT_ITEMS } from './items.ts';

const ROWS_AT_ONCE = 5000;

/** Flags and counts stay. A row that an import holds is left for the next round. */
export async function eraseDisasterReports(context: Context): Promise<void> {
  const limit = plus(context.clock.now(), -context.settings.retentionDays * DAY);
  const due = { erasedAt: IsNull(), receivedAt: LessThanOrEqual(limit) };
  if (!(await context.db.existsBy(Reports, due))) return;
  await writeAs(context, 'disasterReportsErase', async ({ db, now }) => {
    const [erased] = await db.query<[{ id: string }[]]>(
      `UPDATE hospitals.disaster_reports
       SET erased_at = $1, urgent = urgent - $3::text[], detailed = detailed - $3::text[]
       WHERE id = ANY(ARRAY(SELECT id FROM hospitals.disaster_reports
         WHERE erased_at IS NULL AND received_at <= $2
         LIMIT ${ROWS_AT_ONCE} FOR NO KEY UPDATE SKIP LOCKED))
       RETURNING hospital_id AS id`,
      [now, limit, TEXT_ITEMS],
    );
    return { hospitalIds: [...new Set(erased.map(({ id }) => id))] };
  });
}

import { DAY, plus } from '../../../platform/clock.ts';
import type { Database } from '../../../platform/database/database.ts';
import type { Context } from '../../../platform/services.ts';
import { writeAs, type Transaction } from '../../../platform/writes/write.ts';
import { eraseHistory } from './history.ts';
import { lockRecords, type OaRecord } from './records.ts';

const ROWS_AT_ONCE = 2000;
// Chores run one after another, so a year's import that falls due at once is spread over rounds.
const BATCHES_A_ROUND = 10;

// A patient is erased by the time of their registration, so a joined record goes with them.
const KEPT_SINCE = 'least(received_at, patient_registered_at)';

/** `changed_by` stays: an export of the erasure would blank the OA's own copy. */
async function erase(tx: Transaction, ids: string[], limit: Date): Promise<void> {
  const erased = await tx.db.query<{ id: string }[]>(
    `WITH erased AS (
       UPDATE patients.oa_records SET erased_at = $3, diagnosis = NULL,
         destination_erased = destination_id IS NULL AND destination_name IS NOT NULL,
         destination_name = CASE WHEN destination_id IS NOT NULL THEN destination_name END
       WHERE id = ANY($1) AND (erased_at IS NULL AND ${KEPT_SINCE} <= $2) IS TRUE RETURNING id
     ) SELECT id FROM erased`,
    [ids, limit, tx.now],
  );
  const erasedIds = erased.map(({ id }) => id);
  await eraseHistory(tx.db, erasedIds);
}

export async function eraseOaRecords(context: Context): Promise<void> {
  const limit = plus(context.clock.now(), -context.settings.retentionDays * DAY);
  for (let batch = 0; batch < BATCHES_A_ROUND; batch++) {
    const due = await context.db.query<{ departmentId: string; ids: string[] }[]>(
      `SELECT department_id AS "departmentId", array_agg(id) AS ids
       FROM (SELECT id, department_id FROM patients.oa_records
         WHERE erased_at IS NULL AND ${KEPT_SINCE} <= $1 ORDER BY ${KEPT_SINCE} LIMIT ${ROWS_AT_ONCE}) due
       GROUP BY department_id`,
      [limit],
    );
    if (due.length === 0) return;
    for (const { departmentId, ids } of due) {
      await writeAs(context, 'transportsErase', async (tx) => {
        await lockRecords(tx.db, departmentId);
        await erase(tx, ids, limit);
        return { departmentId };
      });
    }
  }
}

export async function rememberErased(db: Database, { key, erasedAt }: OaRecord): Promise<void> {
  if (!key || !erasedAt) return;
  await db.query('INSERT INTO patients.oa_erased_keys VALUES ($1) ON CONFLICT DO NOTHING', [key]);
}

export async function findErasedKeys(db: Database, keys: readonly string[]): Promise<Set<string>> {
  const rows = await db.query<{ key: string }[]>(
    'SELECT key FROM patients.oa_erased_keys WHERE key = ANY($1)',
    [keys],
  );
  return new Set(rows.map(({ key }) => key));
}

import type { EntitySchema, FindOptionsWhere } from 'typeorm';
import type { Context } from '../../../platform/services.ts';
import { writeAs, type Transaction } from '../../../platform/writes/write.ts';

const ROWS_AT_ONCE = 200;

/**
 * Does the work for each row that is due, in a write of its own, and so that it is due no longer.
 * A row that a request or another hub holds is left for the next round.
 */
export async function forEachDue<Row extends { id: string }>(
  context: Context,
  action: string,
  due: {
    table: EntitySchema<Row>;
    where: FindOptionsWhere<Row>;
    /** Runs before the rows' transactions, and so may ask the graph. */
    prepare?: (rows: Row[]) => Promise<void>;
  },
  work: (tx: Transaction, row: Row) => Promise<void>,
): Promise<void> {
  const lock = { mode: 'for_no_key_update', onLocked: 'skip_locked' } as const;
  for (let progress = true; progress;) {
    progress = false;
    const rows = await context.db.find(due.table, { where: due.where, take: ROWS_AT_ONCE });
    await due.prepare?.(rows);
    for (const { id } of rows) {
      const { subjectId } = await writeAs(context, action, async (tx) => {
        const row = await tx.db.findOne(due.table, { where: { ...due.where, id }, lock });
        if (row) await work(tx, row);
        return { subjectId: row?.id };
      });
      progress ||= subjectId !== undefined;
    }
  }
}

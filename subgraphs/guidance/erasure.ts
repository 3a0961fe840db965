import { In, IsNull, LessThanOrEqual, Not } from 'typeorm';
import { DAY, plus } from '../../platform/clock.ts';
import { updateRows } from '../../platform/database/rows.ts';
import type { Context } from '../../platform/services.ts';
import { writeAs } from '../../platform/writes/write.ts';
import { Entries, Logs, NO_TEXT, Revisions } from './logs/tables.ts';
import { Reviews } from './reviews/tables.ts';
import { Trainings } from './training/tables.ts';

const ROWS_AT_ONCE = 200;
const lock = { mode: 'for_no_key_update' } as const;

/** Free text goes; the codes and times that the statistics need stay. */
export async function eraseGuidance(context: Context): Promise<void> {
  const { db, clock, settings } = context;
  const past = LessThanOrEqual(plus(clock.now(), -settings.retentionDays * DAY));

  const logs = { erasedAt: IsNull(), keptSince: past };
  while (await db.existsBy(Logs, logs)) {
    await writeAs(context, 'guidanceLogErase', async (tx) => {
      const due = await tx.db.find(Logs, {
        where: logs,
        order: { serial: 'ASC' },
        take: ROWS_AT_ONCE,
        lock,
      });
      const logIds = due.map(({ id }) => id);
      await tx.db.update(
        Logs,
        { id: In(logIds) },
        { ...NO_TEXT, erasedAt: tx.now, version: () => 'version + 1' },
      );
      await updateRows(tx.db, Entries, { logId: In(logIds) }, { text: null });
      await updateRows(tx.db, Revisions, { logId: In(logIds) }, { sealed: null });
      return { logIds };
    });
  }

  // A council meets long after the call, so a review's time runs from when it was last written.
  const reviews = { writtenAt: past };
  if (await db.existsBy(Reviews, reviews)) {
    await writeAs(context, 'guidanceReviewErase', async (tx) => {
      const due = await tx.db.find(Reviews, { where: reviews, order: { serial: 'ASC' }, lock });
      for (const { id, findings } of due) {
        const verdicts = findings.map((finding) => ({ ...finding, comment: null }));
        await updateRows(
          tx.db,
          Reviews,
          { id },
          { reason: null, summary: null, findings: verdicts, writtenAt: null },
        );
      }
      return { reviewIds: due.map(({ id }) => id) };
    });
  }

  await updateRows(db, Trainings, { content: Not(IsNull()), recordedAt: past }, { content: null });
}

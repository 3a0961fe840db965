// Free text, people's names and the scene go. Codes and times stay for the review.
import { IsNull, LessThanOrEqual, type EntitySchema, type FindOptionsWhere } from 'typeorm';
import { DAY, plus } from '../../platform/clock.ts';
import { updateRows } from '../../platform/database/rows.ts';
import type { Context } from '../../platform/services.ts';
import { writeAs, type Transaction } from '../../platform/writes/write.ts';
import { Operations } from './disasters/tables.ts';
import { Calls, Missions, Steps, type Mission } from './missions/tables.ts';
import { SafetyReports } from './review/tables.ts';

const ROWS_AT_ONCE = 200;

/** The rows are locked first, so that a step which commits meanwhile loses its remark too. */
async function eraseDue<Row extends { id: string }>(
  context: Context,
  action: string,
  due: { table: EntitySchema<Row>; where: FindOptionsWhere<Row> },
  erase: (tx: Transaction, row: Row) => Promise<unknown>,
): Promise<void> {
  const { table, where } = due;
  if (!(await context.db.existsBy(table, where))) return;
  await writeAs(context, action, async (tx) => {
    const lock = { mode: 'for_no_key_update', onLocked: 'skip_locked' } as const;
    const rows = await tx.db.find(table, { where, take: ROWS_AT_ONCE, lock });
    for (const row of rows) await erase(tx, row);
    return { erasedIds: rows.map(({ id }) => id) };
  });
}

async function eraseMission(
  { db, now }: Transaction,
  { id, version, rendezvous }: Mission,
): Promise<void> {
  await updateRows(
    db,
    Missions,
    { id },
    {
      ...{
        latitude: null,
        longitude: null,
        fireHelicopter: null,
        followed: null,
        candidateIds: [],
      },
      rendezvous: rendezvous && { ...rendezvous, name: null, position: null, landingPointId: null },
      version: version + 1,
      erasedAt: now,
    },
  );
  await updateRows(db, Steps, { missionId: id }, { note: null });
  await updateRows(db, Calls, { missionId: id }, { note: null, callerName: null });
}

export async function eraseHeliRecords(context: Context): Promise<void> {
  const past = LessThanOrEqual(plus(context.clock.now(), -context.settings.retentionDays * DAY));
  const erasedAt = IsNull();
  await eraseDue(
    context,
    'missionErase',
    { table: Missions, where: { erasedAt, createdAt: past } },
    eraseMission,
  );
  await eraseDue(
    context,
    'heliSafetyReportErase',
    { table: SafetyReports, where: { erasedAt, filedAt: past } },
    ({ db, now }, { id }) =>
      updateRows(db, SafetyReports, { id }, { description: null, measures: null, erasedAt: now }),
  );
  await eraseDue(
    context,
    'heliOperationErase',
    { table: Operations, where: { erasedAt, endedAt: past } },
    ({ db, now }, { id, approvals }) =>
      updateRows(
        db,
        Operations,
        { id },
        {
          ...{ requestedBy: null, unrequestedBecause: null, erasedAt: now },
          approvals: approvals.map(({ givenBy, ...approval }) => approval),
        },
      ),
  );
}

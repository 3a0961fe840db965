import { randomUUID } from 'node:crypto';
import { In, IsNull, MoreThan } from 'typeorm';
import { z } from 'zod';
import { DAY, plus } from '../../../platform/clock.ts';
import { insertRow, lockRow, updateRows } from '../../../platform/database/rows.ts';
import { loadMany, loadOne } from '../../../platform/graph/batch.ts';
import { choice, id, instant, isId, parseInput, text } from '../../../platform/input.ts';
import { refusal } from '../../../platform/problems.ts';
import type { WriteContext } from '../../../platform/writes/write.ts';
import { lockKeptHospital } from '../capacity/keepers.ts';
import { capacityEvent } from '../events/feed.ts';
import { messages, missing } from '../messages.ts';
import type { DiversionPayload } from '../models.ts';
import type * as Schema from '../schema.generated.ts';
import { Diversions, type Diversion } from './tables.ts';

// A mistyped year must not close a hospital for good.
const LONGEST = 366 * DAY;

const rules = z.object({
  until: instant,
  department: choice<Schema.ClinicalDepartment>().nullable().default(null),
  reason: choice<Schema.DiversionReason>().nullish(),
  note: text(200),
});

export const loadDiversion = loadOne<Diversion>(
  (diversion) => diversion.id,
  isId,
  ({ db }, ids) => db.findBy(Diversions, { id: In(ids) }),
);

/** A hospital's diversions in force, by the clock alone. */
export const loadDiversions = loadMany<Diversion>(
  ({ hospitalId }) => hospitalId,
  ({ db, clock }, ids) =>
    db.find(Diversions, {
      where: { hospitalId: In(ids), until: MoreThan(clock.now()) },
      order: { until: 'ASC', department: 'ASC' },
    }),
);

export function declareDiversion(
  context: WriteContext,
  input: Schema.DiversionDeclareInput,
): Promise<DiversionPayload> {
  const { until, department, reason, note = null } = parseInput(rules, input);
  return context.write(async (tx) => {
    const { db, now } = tx;
    if (until <= now) throw refusal(messages.ALREADY_OVER(), 'until');
    if (until > plus(now, LONGEST)) throw refusal(messages.TOO_FAR_AHEAD(), 'until');
    const hospital = await lockKeptHospital(tx);
    const hospitalId = hospital.id;
    const replaced = { hospitalId, department: department ?? IsNull(), until: MoreThan(now) };
    await updateRows(db, Diversions, replaced, { until: now, endAnnounced: true });
    const diversionId = randomUUID();
    await insertRow(db, Diversions, {
      id: diversionId,
      hospitalId,
      department,
      reason: reason ?? 'OTHER',
      note,
      reportedAt: now,
      until,
      endAnnounced: false,
    });
    tx.publish(capacityEvent('DIVERSION_DECLARED', hospital));
    return { diversionId, hospitalId };
  });
}

export function liftDiversion(
  context: WriteContext,
  input: Schema.DiversionLiftInput,
): Promise<DiversionPayload> {
  const { diversionId } = parseInput(z.object({ diversionId: id }), input);
  return context.write(async (tx) => {
    const hospital = await lockKeptHospital(tx);
    const own = { id: diversionId, hospitalId: hospital.id };
    const { until } = await lockRow(tx.db, Diversions, own, missing.diversion, 'diversionId');
    if (until > tx.now) {
      await updateRows(tx.db, Diversions, own, { until: tx.now, endAnnounced: true });
      tx.publish(capacityEvent('DIVERSION_LIFTED', hospital));
    }
    return { diversionId, hospitalId: hospital.id };
  });
}

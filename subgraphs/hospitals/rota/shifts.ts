import { randomUUID } from 'node:crypto';
import { In, IsNull, LessThan, LessThanOrEqual, MoreThan } from 'typeorm';
import { z } from 'zod';
import { DAY, japanDate, japanMidnight, plus } from '../../../platform/clock.ts';
import { lockName } from '../../../platform/database/database.ts';
import { lockRow } from '../../../platform/database/rows.ts';
import { batched, loadMany, loadOne } from '../../../platform/graph/batch.ts';
import { between, choice, date, id, instant, isId, parseInput } from '../../../platform/input.ts';
import { refusal } from '../../../platform/problems.ts';
import type { Context } from '../../../platform/services.ts';
import type { Transaction, WriteContext } from '../../../platform/writes/write.ts';
import { lockKeptHospital } from '../capacity/keepers.ts';
import { capacityEvent } from '../events/feed.ts';
import { messages, missing } from '../messages.ts';
import type { HospitalPayload, RotaShiftPayload } from '../models.ts';
import { acrossArea } from '../picture/picture.ts';
import type * as Schema from '../schema.generated.ts';
import { RotaShifts, type RotaShift } from './tables.ts';

// Some regions take turns by the week, and the New Year holiday runs longer.
const LONGEST_DAYS = 14;

export type Duty = Pick<RotaShift, 'hospitalId' | 'department' | 'startsAt' | 'endsAt'>;
type Span = Pick<Duty, 'startsAt' | 'endsAt'>;

export const times = z.object({ startsAt: instant, endsAt: instant });
const rules = times.extend({
  hospitalId: id.nullish(),
  department: choice<Schema.ClinicalDepartment>().nullable().default(null),
});
const period = z.object({ from: date.nullish(), days: between(1, 31).nullish() });

export function requireShiftLength({ startsAt, endsAt }: Span): void {
  if (endsAt <= startsAt || endsAt > plus(startsAt, LONGEST_DAYS * DAY))
    throw refusal(messages.SHIFT_LENGTH(LONGEST_DAYS), 'endsAt');
}

export function overlap(a: Span, b: Span): boolean {
  return a.startsAt < b.endsAt && b.startsAt < a.endsAt;
}

/** The shifts of some hospitals that touch the time from the first of the spans to the last. */
export async function shiftsDuring(
  { db }: Pick<Context, 'db'>,
  spans: readonly Span[],
  hospitalIds: readonly string[],
): Promise<RotaShift[]> {
  if (spans.length === 0) return [];
  const from = new Date(Math.min(...spans.map(({ startsAt }) => startsAt.getTime())));
  const to = new Date(Math.max(...spans.map(({ endsAt }) => endsAt.getTime())));
  return db.find(RotaShifts, {
    where: {
      hospitalId: In([...new Set(hospitalIds)]),
      startsAt: LessThan(to),
      endsAt: MoreThan(from),
    },
    order: { startsAt: 'ASC', department: 'ASC' },
  });
}

export const loadShift = loadOne<RotaShift>(
  (shift) => shift.id,
  isId,
  ({ db }, ids) => db.findBy(RotaShifts, { id: In(ids) }),
);

/** The shifts that a hospital is on now. */
export const loadDuties = loadMany<RotaShift>(
  ({ hospitalId }) => hospitalId,
  ({ db, clock }, ids) => {
    const now = clock.now();
    return db.find(RotaShifts, {
      where: { hospitalId: In(ids), startsAt: LessThanOrEqual(now), endsAt: MoreThan(now) },
      order: { startsAt: 'ASC', department: 'ASC' },
    });
  },
);

const loadShifts = batched<RotaShift[], Span & { hospitalId: string }>(async (context, keys) => {
  const hospitalIds = keys.map(({ hospitalId }) => hospitalId);
  const shifts = await shiftsDuring(context, keys, hospitalIds);
  return keys.map((key) =>
    shifts.filter((shift) => shift.hospitalId === key.hospitalId && overlap(shift, key)),
  );
});

export function rotaOf(
  context: Context,
  areaCode: string,
  args: Schema.MedicalAreaRotaArgs,
): Promise<RotaShift[]> {
  const { from, days } = parseInput(period, args);
  const startsAt = japanMidnight(from ?? japanDate(context.clock.now()));
  const endsAt = plus(startsAt, (days ?? 1) * DAY);
  return acrossArea(
    context,
    areaCode,
    (_, hospitalId) => loadShifts(context, { hospitalId, startsAt, endsAt }),
    (shift) => shift.startsAt.getTime(),
  );
}

/** The row for a duty. A start or an end that has passed needs no announcement of its own. */
export function shiftOf(duty: Duty, known: RotaShift | null | undefined, now: Date): RotaShift {
  return {
    ...duty,
    id: known?.id ?? randomUUID(),
    reportedAt: now,
    startAnnounced: duty.startsAt <= now,
    endAnnounced: duty.endsAt <= now,
  };
}

/** Changes to the rota take turns, because an import plans against all of it. */
export function changingRota<Outcome extends object>(
  context: WriteContext,
  change: (tx: Transaction) => Promise<Outcome>,
): Promise<Outcome> {
  return context.write(async (tx) => {
    await lockName(tx.db, 'rota');
    return change(tx);
  });
}

export function setShift(
  context: WriteContext,
  input: Schema.RotaShiftSetInput,
): Promise<RotaShiftPayload> {
  const { hospitalId: given, ...duty } = parseInput(rules, input);
  requireShiftLength(duty);
  return changingRota(context, async (tx) => {
    const hospital = await lockKeptHospital(tx, given);
    const hospitalId = hospital.id;
    const known = await tx.db.findOneBy(RotaShifts, {
      hospitalId,
      department: duty.department ?? IsNull(),
      startsAt: duty.startsAt,
    });
    const shift = shiftOf({ hospitalId, ...duty }, known, tx.now);
    if (known?.endsAt.getTime() !== duty.endsAt.getTime()) {
      await tx.db.upsert(RotaShifts, shift, ['id']);
      tx.publish(capacityEvent('ROTA_CHANGED', hospital));
    }
    return { shiftId: shift.id, hospitalId };
  });
}

export function deleteShift(
  context: WriteContext,
  input: Schema.RotaShiftDeleteInput,
): Promise<HospitalPayload> {
  const { shiftId } = parseInput(z.object({ shiftId: id }), input);
  return changingRota(context, async (tx) => {
    const key = { id: shiftId };
    const { hospitalId } = await lockRow(tx.db, RotaShifts, key, missing.shift, 'shiftId');
    const hospital = await lockKeptHospital(tx, hospitalId, 'shiftId');
    await tx.db.delete(RotaShifts, key);
    tx.publish(capacityEvent('ROTA_CHANGED', hospital));
    return { shiftId, hospitalId };
  });
}

import { randomUUID } from 'node:crypto';
import { IsNull } from 'typeorm';
import { z } from 'zod';
import { lockRow, updateRows } from '../../../platform/database/rows.ts';
import { rowsBy } from '../../../platform/database/together.ts';
import { loadMany } from '../../../platform/graph/batch.ts';
import { id, otherwise, parseInput } from '../../../platform/input.ts';
import { refusal } from '../../../platform/problems.ts';
import type { Context } from '../../../platform/services.ts';
import type { Transaction, WriteContext } from '../../../platform/writes/write.ts';
import { partChange, type FieldChange } from '../history/revisions.ts';
import { messages, missing } from '../messages.ts';
import type { PatientPayload } from '../models.ts';
import { changePatient } from '../record/change.ts';
import type { Patient } from '../record/tables.ts';
import { requirePossibleTime } from '../record/times.ts';
import type * as Schema from '../schema.generated.ts';
import { hasMeasurement, vitalsRules, type GivenVitals } from './rules.ts';
import { VitalsTable, type Vitals } from './tables.ts';

// A set a minute for three hours stays under this.
const MAX_SETS = 200;

const measured = vitalsRules.refine(hasMeasurement, otherwise(messages.NO_MEASUREMENT()));
const target = z.object({ patientId: id, vitalsId: id });

const vitalsOf = rowsBy(VitalsTable, 'patient_id', 'stored.measured_at, stored.serial');
const loadAll = loadMany<Vitals>(
  ({ patientId }) => patientId,
  ({ db }, ids) => vitalsOf(db, ids),
);

export async function loadVitals(
  context: Context,
  patient: Patient,
  which: 'standing' | 'retracted',
): Promise<Vitals[]> {
  return (await loadAll(context, patient.id)).filter(
    ({ retractedAt }) => !retractedAt === (which === 'standing'),
  );
}

export function gcsOf({
  gcsEye: eye,
  gcsVerbal: verbal,
  gcsMotor: motor,
}: Vitals): Schema.Gcs | null {
  return eye && verbal && motor ? { eye, verbal, motor, total: eye + verbal + motor } : null;
}

/** A form's vitals that were left blank add nothing. */
export async function addVitals(
  tx: Transaction,
  patient: Patient,
  given?: GivenVitals | null,
): Promise<FieldChange[]> {
  if (!given || !hasMeasurement(given)) return [];
  const { measuredAt, gcs, ...measurements } = given;
  requirePossibleTime(
    measuredAt,
    { began: patient.registeredAt, now: tx.now },
    'vitals',
    'measuredAt',
  );
  if ((await tx.db.countBy(VitalsTable, { patientId: patient.id })) >= MAX_SETS) {
    throw refusal(messages.LIMIT_REACHED(MAX_SETS), 'vitals');
  }
  const vitalsId = randomUUID();
  await tx.db.insert(VitalsTable, {
    ...measurements,
    id: vitalsId,
    patientId: patient.id,
    measuredAt: measuredAt ?? tx.now,
    recordedAt: tx.now,
    gcsEye: gcs?.eye,
    gcsVerbal: gcs?.verbal,
    gcsMotor: gcs?.motor,
  });
  return [partChange('vitals', null, vitalsId)];
}

async function retract(
  { db, now }: Transaction,
  patientId: string,
  vitalsId: string,
): Promise<Vitals> {
  const where = { id: vitalsId, patientId, retractedAt: IsNull() };
  const vitals = await lockRow(db, VitalsTable, where, missing.vitals, 'vitalsId');
  await updateRows(db, VitalsTable, where, { retractedAt: now });
  return vitals;
}

export function recordVitals(
  context: WriteContext,
  input: Schema.VitalsRecordInput,
): Promise<PatientPayload> {
  const { patientId, vitals } = parseInput(z.object({ patientId: id, vitals: measured }), input);
  return changePatient(context, patientId, 'VITALS_CHANGED', async (tx, patient) => ({
    parts: await addVitals(tx, patient, vitals),
  }));
}

export function correctVitals(
  context: WriteContext,
  input: Schema.VitalsCorrectInput,
): Promise<PatientPayload> {
  const { patientId, vitalsId, vitals } = parseInput(target.extend({ vitals: measured }), input);
  return changePatient(context, patientId, 'VITALS_CHANGED', async (tx, patient) => {
    const wrong = await retract(tx, patientId, vitalsId);
    const added = await addVitals(tx, patient, {
      ...vitals,
      measuredAt: vitals.measuredAt ?? wrong.measuredAt,
    });
    return { parts: added.map((change) => ({ ...change, before: vitalsId })) };
  });
}

export function retractVitals(
  context: WriteContext,
  input: Schema.VitalsRetractInput,
): Promise<PatientPayload> {
  const { patientId, vitalsId } = parseInput(target, input);
  return changePatient(context, patientId, 'VITALS_CHANGED', async (tx) => {
    await retract(tx, patientId, vitalsId);
    return { parts: [partChange('vitals', vitalsId, null)] };
  });
}

import { z } from 'zod';
import { updateRows } from '../../../platform/database/rows.ts';
import { id, parseInput } from '../../../platform/input.ts';
import type { WriteContext } from '../../../platform/writes/write.ts';
import type { PatientPayload } from '../models.ts';
import { lockPatient } from '../record/change.ts';
import { withDevice } from '../record/devices.ts';
import { Patients } from '../record/tables.ts';
import type { PatientKeepInput } from '../schema.generated.ts';

/** The record itself does not change, so this makes no version and no event. */
export function keepPatient(
  context: WriteContext,
  input: PatientKeepInput,
): Promise<PatientPayload> {
  const { patientId } = parseInput(z.object({ patientId: id }), input);
  return context.write(async (tx) => {
    const patient = await lockPatient(tx, patientId);
    await updateRows(tx.db, Patients, { id: patientId }, withDevice(patient, tx.actor));
    return { patientId };
  });
}

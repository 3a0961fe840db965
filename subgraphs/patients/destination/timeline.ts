import { z } from 'zod';
import { id, instant, parseInput } from '../../../platform/input.ts';
import type { WriteContext } from '../../../platform/writes/write.ts';
import type { PatientPayload } from '../models.ts';
import { changePatient } from '../record/change.ts';
import { requireInOrder, requirePossibleTime } from '../record/times.ts';
import type { PatientTimesRecordInput } from '../schema.generated.ts';

const time = instant.nullish();
/** In the order in which they happen. */
const moments = z.object({
  sceneArrivedAt: time,
  contactedAt: time,
  departedAt: time,
  arrivedAt: time,
  handedOverAt: time,
});

export function recordTimes(
  context: WriteContext,
  input: PatientTimesRecordInput,
): Promise<PatientPayload> {
  const { patientId, ...times } = parseInput(moments.extend({ patientId: id }), input);
  const names = moments.keyof().options;
  return changePatient(context, patientId, 'TIMES_RECORDED', ({ now }, patient) => {
    for (const name of names)
      requirePossibleTime(times[name], { began: patient.registeredAt, now }, name);
    requireInOrder(names, { ...patient, ...times }, times);
    return { columns: times };
  });
}

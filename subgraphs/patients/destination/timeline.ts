import { z } from 'zod';
import { id, instant, parseInput } from '../../../platform/input.ts';
import { refusal, type FieldPath } from '../../../platform/problems.ts';
import type { WriteContext } from '../../../platform/writes/write.ts';
import { messages } from '../messages.ts';
import type { PatientPayload } from '../models.ts';
import { changePatient } from '../record/change.ts';
import { hasDestination } from '../record/decision.ts';
import type { Patient } from '../record/tables.ts';
import { requireInOrder, requirePossibleTime } from '../record/times.ts';
import type { PatientTimesRecordInput } from '../schema.generated.ts';

/** In the order in which they happen. A hospital may be found at any point before the arrival. */
export const MOMENTS = [
  'sceneArrivedAt',
  'contactedAt',
  'departedAt',
  'arrivedAt',
  'handedOverAt',
] as const;

const time = instant.nullish();
export const moments = z.object({
  sceneArrivedAt: time,
  contactedAt: time,
  destinationDecidedAt: time,
  departedAt: time,
  arrivedAt: time,
  handedOverAt: time,
});

/** Refuses times that cannot be this patient's. `within` is where they stand in the input. */
export function requireTrueTimes(
  patient: Patient,
  given: z.output<typeof moments>,
  now: Date,
  ...within: FieldPath
): void {
  for (const name of moments.keyof().options)
    requirePossibleTime(given[name], { began: patient.registeredAt, now }, ...within, name);
  requireInOrder(MOMENTS, { ...patient, ...given }, given, ...within);
}

export function recordTimes(
  context: WriteContext,
  input: PatientTimesRecordInput,
): Promise<PatientPayload> {
  const { patientId, ...given } = parseInput(moments.extend({ patientId: id }), input);
  const { destinationDecidedAt, ...times } = given;
  return changePatient(context, patientId, 'TIMES_RECORDED', ({ now }, patient) => {
    requireTrueTimes(patient, given, now);
    if (destinationDecidedAt === undefined) return { columns: times };
    if (destinationDecidedAt && !hasDestination(patient))
      throw refusal(messages.NO_DESTINATION(), 'destinationDecidedAt');
    const order = ['destinationDecidedAt', 'arrivedAt', 'handedOverAt'] as const;
    requireInOrder(order, { ...patient, ...given }, { destinationDecidedAt });
    return { columns: { ...times, statedDecisionAt: destinationDecidedAt } };
  });
}

// The crew's side of finding a hospital.
import { z } from 'zod';
import { requireHospitals } from '../../../platform/graph/lookups.ts';
import { choice, id, instant, parseInput, setOf, text } from '../../../platform/input.ts';
import { refusal, type FieldPath } from '../../../platform/problems.ts';
import type { WriteContext } from '../../../platform/writes/write.ts';
import { messages } from '../messages.ts';
import type { PatientPayload } from '../models.ts';
import { changePatient } from '../record/change.ts';
import { isHeadedFor, type Destination } from '../record/decision.ts';
import type { Patient } from '../record/tables.ts';
import { requirePossibleTime } from '../record/times.ts';
import { MAX_ASKED } from '../registration/details.ts';
import type * as Schema from '../schema.generated.ts';
import { cancelled, headedFor, requireStep, searching } from './transitions.ts';

const target = z.object({ patientId: id });
export const heading = z.object({ hospitalId: id.nullish(), unlistedHospital: text(200) });
const decision = target.extend({ ...heading.shape, decidedAt: instant.nullish() });

export async function destinationOf(
  context: WriteContext,
  given: z.output<typeof heading>,
  ...within: FieldPath
): Promise<Destination | null> {
  const { hospitalId = null, unlistedHospital = null } = given;
  const field = [...within, 'hospitalId'];
  if (hospitalId && unlistedHospital) throw refusal(messages.ONE_HOSPITAL_NEEDED(), ...field);
  await requireHospitals(context, hospitalId, ...field);
  return hospitalId || unlistedHospital
    ? { destinationId: hospitalId, unlistedDestination: unlistedHospital }
    : null;
}

function timeOf({ decidedAt }: z.output<typeof decision>, patient: Patient, now: Date): Date {
  requirePossibleTime(decidedAt, { began: patient.registeredAt, now }, 'decidedAt');
  return decidedAt ?? now;
}

export async function askHospitals(
  context: WriteContext,
  input: Schema.PatientHospitalsAskInput,
): Promise<PatientPayload> {
  const { patientId, hospitalIds } = parseInput(
    target.extend({ hospitalIds: setOf(id, MAX_ASKED) }),
    input,
  );
  await requireHospitals(context, hospitalIds, 'hospitalIds');
  return changePatient(context, patientId, 'HOSPITALS_ASKED', (_, patient) => {
    requireStep(patient, 'patientHospitalsAsk');
    const askedHospitalIds = [...new Set([...patient.askedHospitalIds, ...hospitalIds])];
    if (askedHospitalIds.length > MAX_ASKED)
      throw refusal(messages.LIMIT_REACHED(MAX_ASKED), 'hospitalIds');
    return { columns: { askedHospitalIds } };
  });
}

export async function recordDestination(
  context: WriteContext,
  input: Schema.PatientDestinationRecordInput,
): Promise<PatientPayload> {
  const given = parseInput(decision, input);
  const destination = await destinationOf(context, given);
  if (!destination) throw refusal(messages.ONE_HOSPITAL_NEEDED(), 'hospitalId');
  return changePatient(context, given.patientId, 'DESTINATION_RECORDED', ({ now }, patient) => {
    const chosenAt = timeOf(given, patient, now);
    // After their phone call the hospital may confirm before the crew's own record arrives.
    if (isHeadedFor(patient, destination)) {
      const isEarlier = +chosenAt < Number(patient.destinationChosenAt);
      return isEarlier ? { columns: { destinationChosenAt: chosenAt } } : {};
    }
    requireStep(patient, 'patientDestinationRecord');
    return { columns: headedFor(destination, chosenAt) };
  });
}

export async function redirectPatient(
  context: WriteContext,
  input: Schema.PatientRedirectInput,
): Promise<PatientPayload> {
  const given = parseInput(decision, input);
  const destination = await destinationOf(context, given);
  return changePatient(context, given.patientId, 'REDIRECTED', (tx, patient) => {
    requireStep(patient, 'patientRedirect');
    if (destination && isHeadedFor(patient, destination))
      throw refusal(messages.SAME_DESTINATION(), 'hospitalId');
    const chosenAt = timeOf(given, patient, tx.now);
    return { columns: destination ? headedFor(destination, chosenAt) : searching() };
  });
}

export function cancelPatient(
  context: WriteContext,
  input: Schema.PatientCancelInput,
): Promise<PatientPayload> {
  const { patientId, reason } = parseInput(
    target.extend({ reason: choice<Schema.CancelReason>().nullish() }),
    input,
  );
  return changePatient(context, patientId, 'CANCELLED', (_, patient) => {
    requireStep(patient, 'patientCancel');
    return { columns: cancelled(reason ?? null) };
  });
}

export function reopenPatient(
  context: WriteContext,
  input: Schema.PatientReopenInput,
): Promise<PatientPayload> {
  const { patientId } = parseInput(target, input);
  return changePatient(context, patientId, 'REOPENED', (_, patient) => {
    requireStep(patient, 'patientReopen');
    return { columns: searching() };
  });
}

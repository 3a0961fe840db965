import { refusal } from '../../../platform/problems.ts';
import { messages } from '../messages.ts';
import { hasDestination, type Destination } from '../record/decision.ts';
import type { Patient } from '../record/tables.ts';
import type { PatientStatus } from '../schema.generated.ts';

/** Each step, by its mutation's name, and the statuses from which it can be taken. */
const ALLOWED_FROM = {
  patientHospitalsAsk: ['COORDINATING'],
  patientConfirm: ['COORDINATING', 'DESTINATION_RECORDED'],
  patientConfirmationWithdraw: ['CONFIRMED'],
  patientDestinationRecord: ['COORDINATING'],
  patientRedirect: ['DESTINATION_RECORDED', 'CONFIRMED'],
  patientCancel: ['COORDINATING', 'DESTINATION_RECORDED', 'CONFIRMED'],
  patientReopen: ['CANCELLED'],
} satisfies Record<string, PatientStatus[]>;

export type Step = keyof typeof ALLOWED_FROM;

export function requireStep({ status }: Pick<Patient, 'status'>, step: Step): void {
  const allowed = Object.entries<PatientStatus[]>(ALLOWED_FROM)
    .filter(([, from]) => from.includes(status))
    .map(([name]) => name);
  if (!allowed.includes(step))
    throw refusal(messages.INVALID_TRANSITION(status, allowed), 'patientId');
}

/** One hospital's findings must not follow the patient to the next. */
const UNPLACED = {
  destinationId: null,
  unlistedDestination: null,
  destinationDecidedAt: null,
  destinationChosenAt: null,
  statedDecisionAt: null,
  confirmedAt: null,
  cancelReason: null,
  diagnosis: null,
  outcomeSeverity: null,
  disposition: null,
  outcomeRecordedAt: null,
};

export function coordinating(): Partial<Patient> {
  return { ...UNPLACED, status: 'COORDINATING' };
}

/** A crew that is searching again has delivered nobody, and its patient belongs on the boards. */
export function searching(): Partial<Patient> {
  return { ...coordinating(), arrivedAt: null, handedOverAt: null };
}

export function headedFor(destination: Destination, destinationChosenAt: Date): Partial<Patient> {
  return { ...UNPLACED, ...destination, status: 'DESTINATION_RECORDED', destinationChosenAt };
}

export function confirmedBy(hospitalId: string, patient: Patient, now: Date): Partial<Patient> {
  const destinationChosenAt = hasDestination(patient) ? patient.destinationChosenAt : now;
  return { status: 'CONFIRMED', destinationId: hospitalId, destinationChosenAt, confirmedAt: now };
}

export function cancelled(cancelReason: Patient['cancelReason']): Partial<Patient> {
  return { ...UNPLACED, status: 'CANCELLED', cancelReason };
}

// What follows from a change of destination or of the times: the arrival, and 搬送先決定.
import type { Enquiry } from '../enquiries/tables.ts';
import type { Patient } from './tables.ts';

export type Destination = Pick<Patient, 'destinationId' | 'unlistedDestination'>;
export type Call = Pick<
  Enquiry,
  'hospitalId' | 'unlistedHospital' | 'startedAt' | 'endedAt' | 'result' | 'lapsed'
>;

/** The columns from which `decisionTime` works, apart from the destination and the calls. */
export const DECISION_EVIDENCE = [
  'destinationChosenAt',
  'statedDecisionAt',
  'departedAt',
  'arrivedAt',
  'handedOverAt',
] satisfies (keyof Patient)[];

export function hasDestination({ destinationId, unlistedDestination }: Destination): boolean {
  return Boolean(destinationId ?? unlistedDestination);
}

export function isHeadedFor(patient: Destination, destination: Destination): boolean {
  return (
    patient.destinationId === destination.destinationId &&
    patient.unlistedDestination === destination.unlistedDestination
  );
}

/**
 * An arrival belongs to the hospital where it happened, so it ends when the patient turns from there.
 * After a handover nobody is travelling: another destination is then a correction, and the times stay.
 */
export function turning(before: Patient, after: Patient, now: Date): Partial<Patient> {
  if (after.handedOverAt || after.erasedAt || isHeadedFor(before, after)) return {};
  if (hasDestination(before)) {
    return {
      arrivedAt: null,
      turnedAt: after.destinationChosenAt ?? now,
      formerDecisionAt: before.destinationDecidedAt,
    };
  }
  // A phone without signal can report the arrival at a hospital after that hospital has withdrawn.
  const { arrivedAt, turnedAt } = after;
  return arrivedAt && turnedAt && arrivedAt < turnedAt ? { arrivedAt: null } : {};
}

const endOf = ({ startedAt, endedAt }: Call): Date => endedAt ?? startedAt;

const isTo = (patient: Destination, { hospitalId, unlistedHospital }: Call): boolean =>
  isHeadedFor(patient, { destinationId: hospitalId, unlistedDestination: unlistedHospital });

/** The destination's first yes by phone that it did not take back, and that no other choice followed. */
function acceptedAt(patient: Patient, calls: readonly Call[]): Date | undefined {
  const timesOf = (result: Call['result']): Date[] =>
    calls
      .filter((call) => isTo(patient, call) && call.result === result && !call.lapsed)
      .map(endOf);
  const since = Math.max(Number(patient.formerDecisionAt), ...timesOf('DECLINED').map(Number));
  return earliest(timesOf('ACCEPTED').filter((time) => +time > since));
}

/**
 * A crew leaves the scene once it has a hospital, unless it is seen to search on afterwards. If its
 * last call was to that hospital and it noted no result, that call is when it heard the yes.
 */
function beforeLeavingAt(patient: Patient, calls: readonly Call[]): Date | null {
  const { departedAt, turnedAt } = patient;
  const isOfThisSearch = (time: Date): boolean => +time > Number(turnedAt);
  const last = calls.toSorted((a, b) => +endOf(a) - +endOf(b)).at(-1);
  if (!departedAt || !isOfThisSearch(departedAt) || (last && endOf(last) > departedAt)) return null;
  const wasYes = last && isTo(patient, last) && !last.result && isOfThisSearch(endOf(last));
  return wasYes ? endOf(last) : departedAt;
}

function earliest(times: readonly (Date | null | undefined)[]): Date | undefined {
  return times.filter((time) => time != null).sort((a, b) => +a - +b)[0];
}

/** 搬送先決定: what the crew states, or else the earliest evidence of it. It is never after the arrival. */
export function decisionTime(patient: Patient, calls: readonly Call[]): Date | null {
  if (!hasDestination(patient)) return null;
  const { statedDecisionAt, destinationChosenAt, destinationDecidedAt } = patient;
  // Release 0.1.0 did not note a patient's turns, without which calls and departure could mislead.
  const evidence = destinationChosenAt
    ? [destinationChosenAt, acceptedAt(patient, calls), beforeLeavingAt(patient, calls)]
    : [destinationDecidedAt];
  const decided = statedDecisionAt ? [statedDecisionAt] : evidence;
  return earliest([...decided, patient.arrivedAt, patient.handedOverAt]) ?? null;
}

// What a mission does to a patient's destination, as it goes on and when it ends without them.
import { cancelled, headedFor, searching } from '../destination/transitions.ts';
import type { Patient } from '../record/tables.ts';
import type { FlightEnding, PatientEventKind } from '../schema.generated.ts';
import type { Flight } from './tables.ts';
import { flownTimes, NO_TIMES } from './times.ts';

export interface Turn {
  kind: PatientEventKind;
  columns: Partial<Patient>;
}

/** A crew may have recorded its handover to the flight doctor, before any hospital was chosen. */
export function towards(patient: Patient, hospitalId: string, chosenAt: Date): Turn | null {
  const isUnplaced = patient.status === 'COORDINATING';
  if (hospitalId === patient.destinationId || patient.expiredAt) return null;
  if (patient.closedAt && !isUnplaced) return null;
  return {
    kind: isUnplaced ? 'DESTINATION_RECORDED' : 'REDIRECTED',
    columns: headedFor({ destinationId: hospitalId, unlistedDestination: null }, chosenAt),
  };
}

export function onEnding(patient: Patient, last: Flight, ending: FlightEnding): Turn | null {
  // An outcome shows that the hospital has this very patient.
  if (patient.expiredAt || patient.outcomeRecordedAt) return null;
  const isSentByMission = last.gaveDestination && last.hospitalId === patient.destinationId;
  if (ending === 'TAKEN_OFF') {
    const times = flownTimes(patient, last, NO_TIMES);
    const { arrivedAt, handedOverAt } = { ...patient, ...times };
    return isSentByMission && !arrivedAt && !handedOverAt
      ? { kind: 'REDIRECTED', columns: { ...times, ...searching() } }
      : { kind: 'TIMES_RECORDED', columns: times };
  }
  if (patient.closedAt || patient.arrivedAt) return null;
  if (ending === 'BEYOND_HELP') return { kind: 'CANCELLED', columns: cancelled('DEAD_AT_SCENE') };
  // A hospital that has confirmed is waiting for the patient, however they come.
  return isSentByMission && patient.status !== 'CONFIRMED'
    ? { kind: 'REDIRECTED', columns: searching() }
    : null;
}

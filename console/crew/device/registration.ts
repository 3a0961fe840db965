// What an unsent registration sends. It takes in what the crew has entered since, so that the hub
// never sees the patient in a state that is over: one who has been placed rings at no other hospital.
import type { PatientCourseInput } from '../../api/graph.generated.ts';
import { applied, unsentPatient } from '../patient/queued.ts';
import type { PatientView } from '../patient/view.ts';
import {
  firstVitalsOf,
  isOfCourse,
  isPlacing,
  targetOf,
  writesOf,
  type Attempt,
  type Entry,
  type QueuedWrite,
  type Registration,
} from './entries.ts';

function courseOf(patient: PatientView): PatientCourseInput {
  const { calledAt, ...times } = patient.timeline;
  const course = {
    ...times,
    hospitalId: patient.destination?.id,
    unlistedHospital: patient.unlistedDestination,
    cancelled: patient.status === 'CANCELLED',
    cancelReason: patient.cancelReason,
  };
  return Object.fromEntries(Object.entries(course).filter(([, value]) => value));
}

/** Whether a registration can take this write in. Calls, photos and later vitals follow it. */
export const amendsRegistration = (write: QueuedWrite): boolean =>
  isOfCourse(write) ||
  write.mutation === 'patientUpdate' ||
  write.mutation === 'patientMove' ||
  targetOf(write) === firstVitalsOf(write.patient);

export const viewOfUnsent = (entry: Registration, outbox: readonly Entry[]): PatientView =>
  writesOf(outbox, entry.key).reduce((view, write) => applied(view, write), unsentPatient(entry));

export function attemptOf(entry: Registration, outbox: readonly Entry[]): Attempt {
  const writes = writesOf(outbox, entry.key).filter(amendsRegistration);
  const patient = viewOfUnsent(entry, outbox);
  // While a hospital is sought the times follow by themselves, so that a wrong one delays no alarm.
  const hasCourse = writes.some(
    (write) => isPlacing(write) || (isOfCourse(write) && 'handedOverAt' in write.input),
  );
  const input = { ...entry.input };
  for (const write of writes) {
    if (write.mutation === 'patientMove') input.incidentId = write.input.incidentId;
    if (write.mutation === 'vitalsCorrect') input.vitals = write.input.vitals;
    if (write.mutation === 'vitalsRetract') input.vitals = undefined;
    if (write.mutation === 'patientUpdate') {
      const identity = write.input.identity && { ...input.identity, ...write.input.identity };
      Object.assign(input, write.input, identity && { identity });
    }
  }
  // A corrected 搬送先決定 is also sent by itself, which makes it outrank the calls that follow.
  const isCovered = (write: QueuedWrite, place: number): boolean =>
    'destinationDecidedAt' in write.input
      ? writes.slice(place).some(isPlacing)
      : hasCourse || !isOfCourse(write);
  return {
    input: hasCourse ? { ...input, course: courseOf(patient) } : input,
    covers: writes.filter(isCovered).map(({ key }) => key),
  };
}

/**
 * Every form in which the registration may have reached the hub, the newest first. All have one
 * key, so the hub takes at most one, repeats its answer to that one, and refuses the others.
 */
export function attemptsOf({ input, attempts = [] }: Registration): Attempt[] {
  return [...attempts.toReversed(), { input, covers: [] }];
}

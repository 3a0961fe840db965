// What a patient is to this hospital, and how urgently they need its eyes.
import type { HospitalRowFragment } from '../../api/graph.generated.ts';

export type Row = HospitalRowFragment;

export interface OwnHospital {
  id: string;
  area: { code: string } | null;
}

/**
 * `sent` is a patient whom the hospital sees only because it is transferring them out. `unclaimed`
 * was handed over with no destination recorded: they are on no board, but can be found and confirmed.
 */
export type Standing = 'incoming' | 'unanswered' | 'answered' | 'confirmed' | 'sent' | 'unclaimed';

export function standingOf(patient: Row, own: OwnHospital): Standing {
  const { status, destination, areas, askedHospitals, ownAnswer } = patient;
  if (status !== 'COORDINATING') {
    if (status === 'CANCELLED' || patient.unlistedDestination) return 'sent';
    if (destination && destination.id !== own.id) return 'sent';
    return status === 'CONFIRMED' ? 'confirmed' : 'incoming';
  }
  // A list that could not be read must not hide a patient.
  const isOffered =
    (areas?.some(({ code }) => code === own.area?.code) ?? true) ||
    (askedHospitals?.some(({ id }) => id === own.id) ?? true);
  if (!isOffered) return 'sent';
  if (patient.closedAt) return 'unclaimed';
  return ownAnswer && !ownAnswer.lapsed ? 'answered' : 'unanswered';
}

/** An arrest in words, whether the crew has marked it or only the latest vitals show it. */
export function arrestOf({ cardiacArrest, latestVitals }: Row): string | undefined {
  if (cardiacArrest) return '心肺停止';
  if (latestVitals?.pulse === 0) return '脈拍なし';
  return latestVitals?.respiratoryRate === 0 ? '呼吸なし' : undefined;
}

export const isUrgent = (patient: Row): boolean =>
  patient.triage === 'RED' || (arrestOf(patient) !== undefined && patient.triage !== 'BLACK');

/** The hospital owes the crew a word. A stale patient has most likely been delivered. */
export function isWaiting(patient: Row, own: OwnHospital): boolean {
  const standing = standingOf(patient, own);
  return standing === 'incoming' || (standing === 'unanswered' && !patient.stale);
}

/** Changes when a patient needs a fresh look: on turning red, or on heading here. */
export const newsOf = (patient: Row): string =>
  `${patient.id} ${patient.status} ${isUrgent(patient)}`;

const STANDINGS: Standing[] = ['incoming', 'unanswered', 'answered', 'confirmed'];
// One who has no colour may be anything, and so comes before those known to be mild.
const TRIAGES = ['YELLOW', null, 'GREEN', 'BLACK'];

/** Those who wait for the hospital first, the gravest first, and then the longest waiting. */
export function inBoardOrder(patients: readonly Row[], own: OwnHospital): Row[] {
  const group = (patient: Row): number =>
    patient.stale ? STANDINGS.length : STANDINGS.indexOf(standingOf(patient, own));
  const gravity = (patient: Row): number =>
    isUrgent(patient) ? -1 : TRIAGES.indexOf(patient.triage);
  return patients
    .filter((patient) => STANDINGS.includes(standingOf(patient, own)))
    .sort(
      (one, other) =>
        group(one) - group(other) ||
        gravity(one) - gravity(other) ||
        one.registeredAt.localeCompare(other.registeredAt) ||
        one.number.localeCompare(other.number),
    );
}

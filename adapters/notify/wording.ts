// A notice as it leaves the hub, judged and completed at the moment of sending.
import type { OutgoingNotice } from '../../platform/couriers.ts';
import { isSearching, type Standing } from './patient.ts';
import type { Kind } from './texts.ts';

type Holds = (standing: Standing, notice: OutgoingNotice) => boolean;

const isDestination: Holds = ({ destination }, { organisationId }) =>
  destination?.id === organisationId;

/** Whether each kind is still true. An SMS that waited for a dead channel may no longer be. */
const STILL_HOLDS: Record<Kind, Holds> = {
  REGISTERED: isSearching,
  WIDENED: isSearching,
  ANSWERED: isSearching,
  WITHDRAWN: isSearching,
  NEW_PATIENT: isSearching,
  SEARCHING_AGAIN: isSearching,
  CONFIRMED: ({ status, destination, closedAt }, { hospitalIds }) =>
    status === 'CONFIRMED' && !closedAt && destination?.id === hospitalIds[0],
  INCOMING: (standing, notice) => !standing.closedAt && isDestination(standing, notice),
  PLACED_ELSEWHERE: (standing, notice) =>
    !isSearching(standing) && !isDestination(standing, notice),
  CANCELLED: ({ status }) => status === 'CANCELLED',
  REDIRECTED: (standing, notice) => !isDestination(standing, notice),
};

export function stillHolds(notice: OutgoingNotice, standing: Standing): boolean {
  return STILL_HOLDS[notice.kind as Kind](standing, notice);
}

// Three SMS segments of Japanese are about 200 characters.
const COMPLAINT_LENGTH = 80;

/** The complaint goes only while its readers see the patient, and unless an area concerned says no. */
export function messageOf({ kind, text }: OutgoingNotice, standing: Standing): string {
  const { anonymousComplaint, areas, crew } = standing;
  const isAllowed = [...areas, ...crew.areas].every(
    ({ noticePolicy }) => noticePolicy.includesComplaint,
  );
  const isWanted = (kind === 'NEW_PATIENT' || kind === 'REGISTERED') && isSearching(standing);
  if (!anonymousComplaint || !isAllowed || !isWanted) return text;
  const letters = [...anonymousComplaint.replace(/\s+/g, ' ')];
  return `${text}\n主訴: ${letters.slice(0, COMPLAINT_LENGTH).join('')}${letters.length > COMPLAINT_LENGTH ? '…' : ''}`;
}

/** Their readers no longer see the patient. */
const OUT_OF_SIGHT: string[] = ['PLACED_ELSEWHERE', 'CANCELLED', 'REDIRECTED'] satisfies Kind[];

/** The console's screen for what the notice is about. It shows nothing without signing in. */
export function linkOf(
  { kind, patientId, missionId }: OutgoingNotice,
  publicUrl: string,
): string | null {
  if (missionId) return `${publicUrl}/#/missions/${missionId}`;
  return patientId && !OUT_OF_SIGHT.includes(kind) ? `${publicUrl}/#/patients/${patientId}` : null;
}

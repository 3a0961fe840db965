// A notice as it leaves the hub, judged and completed at the moment of sending.
import type { OutgoingNotice } from '../../platform/couriers.ts';
import type { Context } from '../../platform/services.ts';
import {
  isSearching,
  readComplaint,
  readStanding,
  type Complaint,
  type Standing,
} from './patient.ts';
import type { Kind } from './texts.ts';

type Holds = (standing: Standing, notice: OutgoingNotice) => boolean;

const isDestination: Holds = ({ destination }, { organisationId }) =>
  destination?.id === organisationId;

const isInbound: Holds = (standing, notice) =>
  !standing.closedAt && isDestination(standing, notice);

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
  INCOMING: isInbound,
  DETERIORATED: isInbound,
  HANDED_OVER: isDestination,
  PLACED_ELSEWHERE: (standing, notice) =>
    !isSearching(standing) && !isDestination(standing, notice),
  CANCELLED: ({ status }) => status === 'CANCELLED',
  REDIRECTED: (standing, notice) => !isDestination(standing, notice),
};

// Three SMS segments of Japanese are about 200 characters.
const COMPLAINT_LENGTH = 80;

/** The complaint goes only while its readers see the patient, and unless an area concerned says no. */
function withComplaint(text: string, patient: Complaint): string {
  const { anonymousComplaint, areas, crew } = patient;
  const isAllowed = [...areas, ...crew.areas].every(
    ({ noticePolicy }) => noticePolicy.includesComplaint,
  );
  if (!anonymousComplaint || !isAllowed || !isSearching(patient)) return text;
  const letters = [...anonymousComplaint.replace(/\s+/g, ' ')];
  return `${text}\n主訴: ${letters.slice(0, COMPLAINT_LENGTH).join('')}${letters.length > COMPLAINT_LENGTH ? '…' : ''}`;
}

/** The notice's text as the patient stands now, and whether it is still true. */
export async function messageOf(
  context: Context,
  notice: OutgoingNotice,
): Promise<{ text: string; stillHolds: boolean }> {
  const { patientId, text } = notice;
  const kind = notice.kind as Kind;
  if (!patientId) return { text, stillHolds: true };
  if (kind !== 'NEW_PATIENT' && kind !== 'REGISTERED')
    return { text, stillHolds: STILL_HOLDS[kind](await readStanding(context, patientId), notice) };
  const patient = await readComplaint(context, patientId);
  return { text: withComplaint(text, patient), stillHolds: STILL_HOLDS[kind](patient, notice) };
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

// The notices that are about a patient who is on the board, and that hold only while they are.
import { groupBy } from '../../ui/group-by.ts';
import type { Notice } from '../../shell/notices.tsx';
import { isUrgent, standingOf, type OwnHospital, type Row } from './standing.ts';

export interface Alarm {
  patient: Row;
  /** The newest of its kind about the patient. */
  notice: Notice;
  /** It rings until somebody at the hospital has seen it. */
  isCritical: boolean;
  /** What seeing it dismisses: otherwise an earlier notice, which it had undone, would come back. */
  covers: Notice[];
}

/** Of notices that come newest first, at most one for each patient. */
export function alarmsOf(
  board: readonly Row[],
  notices: readonly Notice[],
  own: OwnHospital,
): Alarm[] {
  const byPatient = groupBy(notices, ({ patientNumber }) => patientNumber);
  return board.flatMap((patient) => {
    const standing = standingOf(patient, own);
    const isInbound = standing === 'incoming' || standing === 'confirmed';
    // One who has not been answered calls by being unread.
    const isAccepted = standing === 'answered' && patient.ownAnswer?.decision === 'ACCEPT';
    if (!isInbound && !isAccepted) return [];
    const about = byPatient.get(patient.number) ?? [];
    const wanted = isInbound ? 'DETERIORATED' : 'SEARCHING_AGAIN';
    const place = about.findIndex(({ kind }) => kind === wanted);
    const notice = about[place];
    if (!notice) return [];
    return {
      patient,
      notice,
      isCritical: isInbound || isUrgent(patient),
      covers: about.slice(place),
    };
  });
}

// Whose mission it is. The hub presumes only where nobody else could be meant, and otherwise asks.
import type { FlightIncident, FlightPatient } from '../ports.ts';
import type { Mission } from './tables.ts';
import { CALLED_OFF, UNDER_WAY } from './transitions.ts';

export interface Surroundings {
  incident: Pick<FlightIncident, 'massCasualty' | 'patients'>;
  /** The incident's other missions, and any others that have one of its patients. */
  others: Mission[];
}

export const isInError = ({ cancelReason }: FlightPatient): boolean =>
  cancelReason === 'REGISTERED_IN_ERROR';

const isUnderWay = ({ status }: Mission): boolean => UNDER_WAY.includes(status);

const goesWith = ({ destination }: Mission, { destinationId }: FlightPatient): boolean =>
  destinationId !== null && destinationId === destination?.hospitalId;

/** Those of the incident's patients who could be this mission's, and whom nobody has ruled out. */
function eligible(mission: Mission, { incident, others }: Surroundings): FlightPatient[] {
  if (mission.kind !== 'SCENE' || CALLED_OFF.includes(mission.status)) return [];
  const taken = others.flatMap((each) =>
    isUnderWay(each) || each.handedOverAt ? each.patientIds : [],
  );
  return incident.patients.filter(
    (patient) =>
      ![...taken, ...mission.ruledOutIds].includes(patient.id) &&
      patient.status !== 'CANCELLED' &&
      (!patient.closedAt || patient.status === 'COORDINATING' || goesWith(mission, patient)),
  );
}

/** Whether the incident has one patient, one mission, and nobody's word against their belonging together. */
function isPlain({ incidentId }: Mission, { incident, others }: Surroundings): boolean {
  const patients = incident.patients.filter((each) => !isInError(each));
  const siblings = others.filter((each) => each.incidentId === incidentId);
  return (
    !incident.massCasualty &&
    patients.length === 1 &&
    !siblings.some(
      (each) => isUnderWay(each) || patients.some(({ id }) => each.ruledOutIds.includes(id)),
    )
  );
}

/** The patient who joins by themselves. */
export function onlyPatient(mission: Mission, around: Surroundings): FlightPatient | undefined {
  const [patient] = eligible(mission, around);
  if (!patient || mission.patientIds.length > 0 || !isPlain(mission, around)) return undefined;
  if (goesWith(mission, patient)) return patient;
  if (patient.closedAt || (mission.destination && patient.status !== 'COORDINATING'))
    return undefined;
  if (isUnderWay(mission)) return patient;
  // Joining after the handover closes the record at once, and the crew may be registering somebody
  // else, whom it takes by road. So the record has to show a patient from before the aircraft left.
  const { departedAt } = mission;
  const { contactedAt } = patient;
  return departedAt && contactedAt && new Date(contactedAt) <= departedAt ? patient : undefined;
}

/** Those about whom the crew and the doctor are asked, a presumed patient too once there is doubt. */
export function candidatesOf(mission: Mission, around: Surroundings, seats: number): string[] {
  const { patientIds, presumedPatientId } = mission;
  const chosen = patientIds.filter((id) => id !== presumedPatientId);
  const hasLeft = mission.departedAt !== null || !isUnderWay(mission);
  if (chosen.length >= seats || (hasLeft && chosen.length > 0)) return [];
  const open = eligible(mission, around)
    .map(({ id }) => id)
    .filter((id) => !chosen.includes(id));
  const isInDoubt =
    around.incident.massCasualty || [...chosen, ...open].some((id) => id !== presumedPatientId);
  // A flight that is over, and has its patient, raises no new question.
  const isSettled = !isUnderWay(mission) && patientIds.length > 0;
  return open.filter((id) => isInDoubt && (!isSettled || mission.candidateIds.includes(id)));
}

/** A finished record of another incident would be opened to people who never had the patient. */
export function isStranger(mission: Mission, patient: FlightPatient): boolean {
  if (!patient.closedAt || patient.incidentId === mission.incidentId) return false;
  // A mission that was asked for by telephone learns of its incident only from its patient.
  const { incidentId, contactedAt, arrivedAt, status } = mission;
  const isOver = arrivedAt !== null || ['RETURNING', 'COMPLETED'].includes(status);
  const fits =
    !mission.destination || patient.status === 'COORDINATING' || goesWith(mission, patient);
  const hadThem = isOver && fits && contactedAt && new Date(patient.closedAt) >= contactedAt;
  return incidentId !== null || !hadThem;
}

/**
 * Whether "no hope of rescue" can end the patient's transport: a doctor has them, and they can only
 * be one person. Before that it ends just the flight, for a crew may well go on resuscitating.
 */
export function decidesForPatient(mission: Mission): boolean {
  const { kind, contactedAt, patientIds, candidateIds } = mission;
  const isWithDoctor = contactedAt !== null || kind === 'TRANSFER';
  return (
    isWithDoctor && patientIds.length === 1 && !patientIds.some((id) => candidateIds.includes(id))
  );
}

export function joining(mission: Mission, patient: FlightPatient): Partial<Mission> {
  const without = (ids: string[]): string[] => ids.filter((id) => id !== patient.id);
  return {
    patientIds: [...new Set([...mission.patientIds, patient.id])],
    formerPatientIds: without(mission.formerPatientIds),
    ruledOutIds: without(mission.ruledOutIds),
    candidateIds: without(mission.candidateIds),
    crewIds: [...new Set([...mission.crewIds, patient.crewId])],
    ...(mission.presumedPatientId === patient.id && { presumedPatientId: null }),
  };
}

export function leaving(mission: Mission, patientId: string): Partial<Mission> {
  const without = (ids: string[]): string[] => ids.filter((id) => id !== patientId);
  return {
    patientIds: without(mission.patientIds),
    formerPatientIds: [...mission.formerPatientIds, patientId],
    candidateIds: without(mission.candidateIds),
    divertedIds: without(mission.divertedIds),
    ...(mission.presumedPatientId === patientId && { presumedPatientId: null }),
  };
}

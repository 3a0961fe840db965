// Carries a mission into its patients' records: who sees them, where they go, and how.
// Its incident learns whether it is under way.
import { ArrayContains, In, Not } from 'typeorm';
import { lockName } from '../../../platform/database/database.ts';
import { tell } from '../../../platform/graph/port.ts';
import { refusal } from '../../../platform/problems.ts';
import type { Context } from '../../../platform/services.ts';
import type { Transaction } from '../../../platform/writes/write.ts';
import { messages } from '../messages.ts';
import { Missions, numberOf, type Mission } from './tables.ts';
import { CALLED_OFF, UNDER_WAY } from './transitions.ts';

const FLIGHT = `mutation ($input: PatientFlightRecordInput!) {
  patientFlightRecord(input: $input) { userErrors { code field message } }
}`;
const INCIDENT = `mutation ($input: IncidentMissionRecordInput!) {
  incidentMissionRecord(input: $input) { userErrors { code field message } }
}`;
const MODES = { AIR: 'HELICOPTER', ROAD: 'AMBULANCE_WITH_FLIGHT_DOCTOR' };

export async function requireFreePatient(
  { db }: Transaction,
  patientId: string,
  missionId: string,
): Promise<void> {
  await lockName(db, `heli patient ${patientId}`);
  const other = await db.findOneBy(Missions, {
    id: Not(missionId),
    patientIds: ArrayContains([patientId]),
    status: In(UNDER_WAY),
  });
  if (other) throw refusal(messages.PATIENT_ON_ANOTHER_MISSION(numberOf(other)), 'patientId');
}

function flightOf(mission: Mission): object {
  const { destination, operatorId, sendingHospitalId } = mission;
  const parties = sendingHospitalId ? [operatorId, sendingHospitalId] : [operatorId];
  if (CALLED_OFF.includes(mission.status)) {
    return {
      // A doctor who has treated the patient still has a record to write.
      organisationIds: mission.contactedAt ? parties : [],
      ending: mission.endsPatient ? 'BEYOND_HELP' : 'CALLED_OFF',
    };
  }
  const isSettled = mission.kind !== 'TRANSFER' || mission.agreed.includes('RECEIVING_DOCTOR');
  return {
    organisationIds: parties,
    hospitalId: isSettled ? destination?.hospitalId : null,
    chosenInVersion: destination?.chosenInVersion,
    chosenAt: destination?.chosenAt,
    mode: mission.acceptedAt && destination?.transport ? MODES[destination.transport] : null,
    departedAt: mission.departedAt?.toISOString(),
    arrivedAt: mission.arrivedAt?.toISOString(),
    handedOverAt: mission.handedOverAt?.toISOString(),
  };
}

/** Sends the mission as it is now, as the service actor. `patients` ignores a version that it already has. */
export async function updateRecords(context: Context, mission: Mission): Promise<void> {
  const about = { missionId: mission.id, missionVersion: mission.version };
  for (const patientId of mission.formerPatientIds)
    await tell(context, FLIGHT, { ...about, patientId, organisationIds: [], ending: 'TAKEN_OFF' });
  for (const patientId of mission.patientIds)
    await tell(context, FLIGHT, { ...about, patientId, ...flightOf(mission) });
  for (const incidentId of mission.formerIncidentIds)
    await tell(context, INCIDENT, { ...about, incidentId, underWay: false });
  const { incidentId, status } = mission;
  if (incidentId)
    await tell(context, INCIDENT, { ...about, incidentId, underWay: UNDER_WAY.includes(status) });
}

// Carries a mission into its patients' records: who sees them, where they go, and how.
import { ArrayContains, In, Not } from 'typeorm';
import { serviceActor } from '../../../platform/access/actor.ts';
import type { Reaction } from '../../../platform/background/reactions.ts';
import { lockName } from '../../../platform/database/database.ts';
import { tell } from '../../../platform/graph/port.ts';
import { refusal } from '../../../platform/problems.ts';
import { actingAs, type Context } from '../../../platform/services.ts';
import type { Transaction } from '../../../platform/writes/write.ts';
import { messages } from '../messages.ts';
import type { HeliEvent } from '../models.ts';
import { Missions, numberOf, type Mission } from './tables.ts';
import { CALLED_OFF, UNDER_WAY } from './transitions.ts';

const RECORD = `mutation ($input: PatientFlightRecordInput!) {
  patientFlightRecord(input: $input) { userErrors { code field message } }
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
  // A doctor who has treated the patient still has a record to write.
  if (CALLED_OFF.includes(mission.status))
    return { organisationIds: mission.contactedAt ? parties : [] };
  const isSettled = mission.kind !== 'TRANSFER' || mission.agreed.includes('RECEIVING_DOCTOR');
  return {
    organisationIds: parties,
    hospitalId: isSettled ? destination?.hospitalId : null,
    chosenInVersion: destination?.chosenInVersion,
    mode: mission.acceptedAt && destination?.transport ? MODES[destination.transport] : null,
    arrivedAt: mission.arrivedAt?.toISOString(),
    handedOverAt: mission.handedOverAt?.toISOString(),
  };
}

/** Sends the mission as it is now. `patients` ignores a version that it already has. */
async function updatePatientRecords(context: Context, missionId: string): Promise<void> {
  const mission = await context.db.findOneByOrFail(Missions, { id: missionId });
  const about = { missionId, missionVersion: mission.version };
  for (const patientId of mission.formerPatientIds)
    await tell(context, RECORD, { ...about, patientId, organisationIds: [] });
  for (const patientId of mission.patientIds)
    await tell(context, RECORD, { ...about, patientId, ...flightOf(mission) });
}

/** So that the caller's next read shows it. The step is committed, and the reaction makes good a failure. */
export async function updatePatientRecordsNow(context: Context, missionId: string): Promise<void> {
  const { requestId, log } = context;
  const service = { ...actingAs(context, serviceActor), requestId };
  await updatePatientRecords(service, missionId).catch((error: unknown) =>
    log.warn({ error, requestId }, "a mission's patients will be updated later"),
  );
}

export const carryToPatients: Reaction<HeliEvent> = {
  name: 'heli updates patients',
  feed: 'heli',
  async handle(context, { data: { missionId, step } }) {
    if (missionId && step) await updatePatientRecords(context, missionId);
  },
};

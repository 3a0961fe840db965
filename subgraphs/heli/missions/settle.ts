// After a change on either side, a mission and the records of its incident and patients agree again.
import { ArrayContains, In, IsNull, type FindOptionsWhere } from 'typeorm';
import type { Reaction } from '../../../platform/background/reactions.ts';
import type {
  IncidentFeedEvent,
  PatientEventData,
  PatientFeedEvent,
} from '../../../platform/events/shared-feeds.ts';
import type { Context } from '../../../platform/services.ts';
import { writeAs } from '../../../platform/writes/write.ts';
import type { HeliEvent } from '../models.ts';
import { asService } from '../ports.ts';
import { followIncident } from './follow.ts';
import { updateRecords } from './patient-records.ts';
import { updateMission } from './save.ts';
import { Missions, type Mission } from './tables.ts';
import { UNDER_WAY } from './transitions.ts';

/** So that the caller's next read shows it. The change is committed, and the reaction makes good a failure. */
export async function settleMissionNow(context: Context, missionId: string): Promise<void> {
  const { requestId, log } = context;
  const service = asService(context);
  try {
    await updateRecords(service, await followIncident(service, missionId));
  } catch (error) {
    log.warn({ error, requestId }, "a mission's patients will be updated later");
  }
}

function findMissions({ db }: Context, ...either: FindOptionsWhere<Mission>[]): Promise<Mission[]> {
  const where = either.map((each) => ({ ...each, erasedAt: IsNull() }));
  return db.find(Missions, { where, order: { serial: 'ASC' } });
}

export const carryToPatients: Reaction<HeliEvent> = {
  name: 'heli updates patients',
  feed: 'heli',
  async handle(context, { kind, data: { missionId } }) {
    if (!missionId || !['STEP_TAKEN', 'TIME_CORRECTED', 'MISSION_UPDATED'].includes(kind)) return;
    const mission = await followIncident(context, missionId);
    await updateRecords(context, mission);
    // Whom one aircraft takes or leaves decides whom another at the same incident may take.
    const { incidentId } = mission;
    for (const { id } of incidentId ? await findMissions(context, { incidentId }) : [])
      if (id !== missionId) await followIncident(context, id);
  },
};

export const followIncidents: Reaction<IncidentFeedEvent> = {
  name: 'heli follows incidents',
  feed: 'incidents',
  async handle(context, { kind, data: { incidentId } }) {
    if (kind === 'ERASED') return;
    for (const { id } of await findMissions(context, { incidentId }))
      await followIncident(context, id);
  },
};

/** Notes that a patient has turned from the hospital which the doctor chose, or back to it. */
async function noteDiversion(
  context: Context,
  missionId: string,
  { patientId, before, after }: PatientEventData,
): Promise<void> {
  await writeAs(context, 'missionFollow', async (tx) => {
    const mission = await tx.db.findOne(Missions, {
      where: { id: missionId, status: In(UNDER_WAY), patientIds: ArrayContains([patientId]) },
      lock: { mode: 'for_no_key_update' },
    });
    const chosen = mission?.destination?.hospitalId;
    if (!mission || !chosen || ![before?.hospitalId, after?.hospitalId].includes(chosen)) return {};
    const divertedIds = mission.divertedIds.filter((id) => id !== patientId);
    if (after?.hospitalId !== chosen) divertedIds.push(patientId);
    if (divertedIds.length !== mission.divertedIds.length)
      await updateMission(tx, mission, { divertedIds });
    return { missionId };
  });
}

// prettier-ignore
const DECISIVE = [
  'REGISTERED', 'MOVED', 'CANCELLED', 'REOPENED', 'DESTINATION_RECORDED', 'REDIRECTED', 'CONFIRMED',
  'CONFIRMATION_WITHDRAWN', 'TIMES_RECORDED', 'EXPIRED',
];

export const followPatients: Reaction<PatientFeedEvent> = {
  name: 'heli follows patients',
  feed: 'patients',
  async handle(context, { kind, data }) {
    if (!DECISIVE.includes(kind)) return;
    const { patientId, incidentId, formerIncidentId, before, after } = data;
    const missions = await findMissions(
      context,
      { patientIds: ArrayContains([patientId]) },
      { incidentId: In([incidentId ?? [], formerIncidentId ?? []].flat()) },
    );
    for (const mission of missions) {
      const hasTurned = before?.hospitalId !== after?.hospitalId;
      if (hasTurned && mission.patientIds.includes(patientId))
        await noteDiversion(context, mission.id, data);
      const movedId = mission.incidentId === formerIncidentId ? patientId : undefined;
      await followIncident(context, mission.id, movedId);
    }
  },
};

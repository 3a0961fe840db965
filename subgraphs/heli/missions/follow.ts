// Keeps a mission true to its incident and patients: its scene, its crews, and who is on it.
import { isDeepStrictEqual } from 'node:util';
import { ArrayOverlap, Not } from 'typeorm';
import type { Context } from '../../../platform/services.ts';
import { writeAs, type Transaction } from '../../../platform/writes/write.ts';
import { sceneMunicipality } from '../fleet/coverage.ts';
import { planOf } from '../plans/plans.ts';
import { readFlightSubjects, type FlightIncident, type FlightPatient } from '../ports.ts';
import type { MissionStep } from '../schema.generated.ts';
import type { News } from '../telling/texts.ts';
import { candidatesOf, isInError, joining, leaving, onlyPatient } from './boarding.ts';
import { isRecent } from './parties.ts';
import { requireFreePatient } from './patient-records.ts';
import { saveMission, updateMission } from './save.ts';
import { followedOf, hasMoved, sceneChanges } from './scene.ts';
import { Missions, type Mission } from './tables.ts';
import { UNDER_WAY } from './transitions.ts';

/** One change that is due, as a step of the hub's own or without a step. */
interface Due {
  changes: Partial<Mission>;
  step?: MissionStep;
  news?: News[];
}

function differs(mission: Mission, changes: Partial<Mission>): boolean {
  return !isDeepStrictEqual({ ...mission }, { ...mission, ...changes });
}

/** A patient who was moved to another incident stays only if a person chose them and the doctor has them. */
function dueToLeave(mission: Mission, aboard: FlightPatient[], movedId?: string): Due | undefined {
  const { incidentId, incidentAdopted, presumedPatientId, contactedAt } = mission;
  const hasGone = ({ id, incidentId: own }: FlightPatient): boolean =>
    !incidentAdopted &&
    own !== incidentId &&
    (id === presumedPatientId || (id === movedId && !contactedAt));
  const patient = aboard.find((each) => isInError(each) || hasGone(each));
  return patient && { step: 'REMOVE_PATIENT', changes: leaving(mission, patient.id) };
}

/** A mission that was requested without an incident has that of its first patient, while they are on it. */
function dueToAdopt(mission: Mission, aboard: FlightPatient[]): Due | undefined {
  const { incidentId: before, incidentAdopted, followed, calledAt, patientIds } = mission;
  const incidentId = aboard.find(({ id }) => id === patientIds[0])?.incidentId ?? null;
  if ((before && !incidentAdopted) || incidentId === before) return undefined;
  const formerIncidentIds = [...mission.formerIncidentIds, before ?? []].flat();
  return {
    changes: {
      ...{ incidentId, incidentAdopted: incidentId !== null },
      ...{ followed: null, incidentClosedAt: null, candidateIds: [] },
      formerIncidentIds: formerIncidentIds.filter((id) => id !== incidentId),
      ...(Date.parse(followed?.calledAt ?? '') === Number(calledAt) && { calledAt: null }),
    },
  };
}

/** A crew sent to the incident after the request takes part too, and one taken off it does not. */
function crewsOf(mission: Mission, incident: FlightIncident, patients: FlightPatient[]): string[] {
  const isOwnIncident = !mission.incidentAdopted && !mission.endedAt;
  const crewIds = new Set([
    ...(isOwnIncident ? incident.crewIds : mission.crewIds),
    ...patients.map(({ crewId }) => crewId),
  ]);
  return [...new Set([...mission.crewIds.filter((id) => crewIds.has(id)), ...crewIds])];
}

async function dueToFollow(
  context: Context,
  mission: Mission,
  incident: FlightIncident,
  aboard: FlightPatient[],
): Promise<Due | undefined> {
  const id = Not(mission.id);
  const others = await context.db.findBy(Missions, [
    { id, incidentId: incident.id },
    { id, patientIds: ArrayOverlap(incident.patients.map((each) => each.id)) },
  ]);
  const around = { incident, others };
  const isUnderWay = UNDER_WAY.includes(mission.status);
  const takesPatients = isRecent(mission, context.clock.now());
  const joiner = takesPatients && onlyPatient(mission, around);
  if (joiner) {
    const changes = { ...joining(mission, joiner), presumedPatientId: joiner.id };
    return { step: 'ADD_PATIENT', changes };
  }

  const { maxPatients } = await planOf(context, mission);
  const candidateIds = takesPatients ? candidatesOf(mission, around, maxPatients) : [];
  const candidates = incident.patients.filter((each) => candidateIds.includes(each.id));
  const municipalityCode = await sceneMunicipality(context, incident, mission.prefectureCode);
  const followed = followedOf(incident, municipalityCode);
  const changes = {
    ...(await sceneChanges(context, mission, followed)),
    candidateIds,
    crewIds: crewsOf(mission, incident, [...aboard, ...candidates]),
    ...(isUnderWay && { incidentClosedAt: incident.closedAt ? new Date(incident.closedAt) : null }),
  };
  if (!differs(mission, changes)) return undefined;
  const isNews: Record<News, unknown> = {
    SCENE_CORRECTED: isUnderWay && hasMoved(mission.followed, followed),
    INCIDENT_CLOSED: changes.incidentClosedAt && !mission.incidentClosedAt,
    PATIENT_CHOICE_DUE: candidateIds.length > 0 && mission.candidateIds.length === 0,
  };
  return { changes, news: (Object.keys(isNews) as News[]).filter((each) => isNews[each]) };
}

async function apply(tx: Transaction, seen: Mission, { changes, step, news }: Due): Promise<void> {
  const mission = await tx.db.findOneOrFail(Missions, {
    where: { id: seen.id },
    lock: { mode: 'for_no_key_update' },
  });
  // Another change came in between, so what is due has to be worked out again.
  if (mission.version !== seen.version) return;
  if (!step) return updateMission(tx, mission, changes, news);
  if (changes.presumedPatientId)
    await requireFreePatient(tx, changes.presumedPatientId, mission.id);
  await saveMission(tx, mission, changes, { step, at: tx.now, party: null });
}

/**
 * Makes one due change after another until none is left, so a repeat does nothing. `movedId` is a
 * patient who has just left the mission's incident. The context is the service actor's.
 */
export async function followIncident(
  context: Context,
  missionId: string,
  movedId?: string,
): Promise<Mission> {
  for (;;) {
    const mission = await context.db.findOneByOrFail(Missions, { id: missionId });
    const { incidentId, patientIds, erasedAt } = mission;
    if (erasedAt || (!incidentId && patientIds.length === 0)) return mission;
    const { incident, patients } = await readFlightSubjects(context, incidentId, patientIds);
    const due =
      dueToLeave(mission, patients, movedId) ??
      dueToAdopt(mission, patients) ??
      (incident && (await dueToFollow(context, mission, incident, patients)));
    if (!due) return mission;
    await writeAs(context, 'missionFollow', async (tx) => {
      await apply(tx, mission, due);
      return { missionId, patientIds: due.changes.patientIds };
    });
  }
}

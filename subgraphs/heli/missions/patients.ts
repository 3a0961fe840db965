// A mission's patients, as people choose them. They may be registered at any time after it starts.
import { z } from 'zod';
import { visiblePatientIds } from '../../../platform/graph/lookups.ts';
import { id, parseInput } from '../../../platform/input.ts';
import { refusal } from '../../../platform/problems.ts';
import type { Context } from '../../../platform/services.ts';
import type { WriteContext } from '../../../platform/writes/write.ts';
import { messages, missing } from '../messages.ts';
import type { MissionPayload } from '../models.ts';
import { readFlightSubjects, requireOwnPatient, type FlightPatient } from '../ports.ts';
import type * as Schema from '../schema.generated.ts';
import { isInError, isStranger, joining, leaving } from './boarding.ts';
import { candidateIdsFor, loadMission, visibleMissions } from './parties.ts';
import { requireFreePatient } from './patient-records.ts';
import { lockMission, updateMission } from './save.ts';
import { settleMissionNow } from './settle.ts';
import { prepareStep, takeStep } from './steps.ts';
import type { Mission } from './tables.ts';

const target = z.object({ missionId: id, patientId: id });

export async function loadCandidates(
  context: Context,
  mission: Mission,
): Promise<Schema.MissionPatientCandidate[]> {
  const ids = await candidateIdsFor(context, mission);
  if (ids.length === 0) return [];
  const { patients } = await readFlightSubjects(context, null, ids);
  return patients.map(({ id: patientId, number, age, ageIsEstimated, sex, triage }) => ({
    ...{ patientId, number, age, ageIsEstimated, sex, triage },
    onMission: mission.patientIds.includes(patientId),
  }));
}

/** Its keepers may share any patient of theirs, and the doctor may take one of those in question. */
async function requireSharable(
  context: Context,
  mission: Mission,
  patientId: string,
): Promise<FlightPatient> {
  if (!(await candidateIdsFor(context, mission)).includes(patientId)) {
    const { incident } = await requireOwnPatient(context, patientId);
    if (incident.drill !== mission.drill)
      throw refusal(messages.PATIENT_DOES_NOT_FIT(), 'patientId');
  }
  const [patient] = (await readFlightSubjects(context, null, [patientId])).patients;
  if (!patient) throw refusal(missing.patient, 'patientId');
  if (isInError(patient)) throw refusal(messages.PATIENT_REGISTERED_IN_ERROR(), 'patientId');
  return patient;
}

export async function addPatient(
  context: WriteContext,
  input: Schema.MissionPatientAddInput,
): Promise<MissionPayload> {
  const { patientId } = parseInput(target, input);
  const { mission: seen, plan } = await prepareStep(context, 'ADD_PATIENT', input);
  const patient = await requireSharable(context, seen, patientId);
  return takeStep(context, 'ADD_PATIENT', input, async (mission, tx) => {
    if (!mission.patientIds.includes(patientId)) {
      if (isStranger(mission, patient)) throw refusal(messages.PATIENT_DOES_NOT_FIT(), 'patientId');
      if (mission.patientIds.length >= plan.maxPatients)
        throw refusal(messages.AIRCRAFT_FULL(plan.maxPatients), 'patientId');
    }
    await requireFreePatient(tx, patientId, mission.id);
    return joining(mission, patient);
  });
}

export function removePatient(
  context: WriteContext,
  input: Schema.MissionPatientRemoveInput,
): Promise<MissionPayload> {
  const { patientId } = parseInput(target, input);
  return takeStep(context, 'REMOVE_PATIENT', input, (mission) => {
    if (!mission.patientIds.includes(patientId)) throw refusal(missing.patient, 'patientId');
    return { ...leaving(mission, patientId), ruledOutIds: [...mission.ruledOutIds, patientId] };
  });
}

/** The answer no about a candidate who is not on the mission. The crew and the doctor may both give it. */
export async function ruleOutPatient(
  context: WriteContext,
  input: Schema.MissionPatientRuleOutInput,
): Promise<MissionPayload> {
  const { missionId, patientId } = parseInput(target, input);
  const seen = await loadMission(context, missionId);
  if (!seen) throw refusal(missing.mission, 'missionId');
  const { candidateIds, ruledOutIds } = seen;
  const asked = { ...seen, candidateIds: [...candidateIds, ...ruledOutIds, ...seen.patientIds] };
  if (!(await candidateIdsFor(context, asked)).includes(patientId))
    throw refusal(missing.patient, 'patientId');
  const outcome = await context.write(async (tx) => {
    const mission = await lockMission(tx, missionId);
    if (mission.patientIds.includes(patientId))
      throw refusal(messages.PATIENT_ON_MISSION(), 'patientId');
    if (!mission.ruledOutIds.includes(patientId))
      await updateMission(tx, mission, {
        candidateIds: mission.candidateIds.filter((each) => each !== patientId),
        ruledOutIds: [...mission.ruledOutIds, patientId],
      });
    return { missionId, patientId };
  });
  await settleMissionNow(context, missionId);
  return outcome;
}

/** Of patients whom the caller sees, the missions that the caller sees. */
export async function missionsOfPatients(
  context: Context,
  ids: readonly string[],
): Promise<Mission[][]> {
  const visible = await visiblePatientIds(context, ids);
  const missions = await visibleMissions(context)
    .andWhere('mission.patient_ids && :visible', { visible })
    .orderBy('mission.serial')
    .getMany();
  return ids.map((each) =>
    missions.filter(({ patientIds }) => visible.includes(each) && patientIds.includes(each)),
  );
}

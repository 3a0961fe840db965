// A mission's patients, who may be registered at any time after it starts.
import { z } from 'zod';
import { visiblePatientIds } from '../../../platform/graph/lookups.ts';
import { id, parseInput } from '../../../platform/input.ts';
import { refusal } from '../../../platform/problems.ts';
import type { Context } from '../../../platform/services.ts';
import type { WriteContext } from '../../../platform/writes/write.ts';
import { messages, missing } from '../messages.ts';
import type { MissionPayload } from '../models.ts';
import { requireOwnPatient } from '../ports.ts';
import type * as Schema from '../schema.generated.ts';
import { visibleMissions } from './parties.ts';
import { requireFreePatient } from './patient-records.ts';
import { prepareStep, takeStep } from './save.ts';
import type { Mission } from './tables.ts';

const target = z.object({ patientId: id });

export async function addPatient(
  context: WriteContext,
  input: Schema.MissionPatientAddInput,
): Promise<MissionPayload> {
  const { patientId } = parseInput(target, input);
  const { plan } = await prepareStep(context, 'ADD_PATIENT', input);
  const { incident, crew } = await requireOwnPatient(context, patientId);
  return takeStep(context, 'ADD_PATIENT', input, async (mission, tx) => {
    const patientIds = [...new Set([...mission.patientIds, patientId])];
    if (incident.drill !== mission.drill)
      throw refusal(messages.PATIENT_DOES_NOT_FIT(), 'patientId');
    if (patientIds.length > plan.maxPatients)
      throw refusal(messages.AIRCRAFT_FULL(plan.maxPatients), 'patientId');
    await requireFreePatient(tx, patientId, mission.id);
    return {
      patientIds,
      formerPatientIds: mission.formerPatientIds.filter((each) => each !== patientId),
      crewIds: [...new Set([...mission.crewIds, crew.id])],
      incidentId: mission.incidentId ?? incident.id,
      calledAt: mission.calledAt ?? (incident.calledAt ? new Date(incident.calledAt) : null),
    };
  });
}

export function removePatient(
  context: WriteContext,
  input: Schema.MissionPatientRemoveInput,
): Promise<MissionPayload> {
  const { patientId } = parseInput(target, input);
  return takeStep(context, 'REMOVE_PATIENT', input, ({ patientIds, formerPatientIds }) => {
    if (!patientIds.includes(patientId)) throw refusal(missing.patient, 'patientId');
    return {
      patientIds: patientIds.filter((each) => each !== patientId),
      formerPatientIds: [...formerPatientIds, patientId],
    };
  });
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

import { IsNull, Not, Or } from 'typeorm';
import type { Database } from '../../../platform/database/database.ts';
import type { NewRow } from '../../../platform/database/rows.ts';
import { positionOf } from '../../../platform/japan.ts';
import type { Context } from '../../../platform/services.ts';
import { sceneOf } from '../incidents/scene.ts';
import type { Incident } from '../incidents/tables.ts';
import { Patients, type Patient } from '../record/tables.ts';
import type { RegistrationPrefill } from '../schema.generated.ts';
import { visibleIncidents } from '../visibility.ts';

/** An incident that the crew opened itself, as each plain registration does, is no dispatch. */
export function currentDispatch(context: Context, drill: boolean): Promise<Incident | null> {
  return visibleIncidents(context)
    .andWhere('incident.closed_at IS NULL AND incident.drill = :drill', { drill })
    .andWhere(':crewId = ANY(incident.active_crew_ids)')
    .andWhere('incident.opening_crew_id IS DISTINCT FROM :crewId')
    .orderBy('incident.serial', 'DESC')
    .limit(1)
    .getOne();
}

/** The caller described one person, so a second patient must not get their age and sex. */
export async function describedPatient(
  db: Database,
  { id, patientAge, patientSex, massCasualty }: NewRow<Incident>,
): Promise<Partial<Pick<Patient, 'estimatedAge' | 'sex'>>> {
  if (massCasualty || (patientAge === null && patientSex === null)) return {};
  const cancelReason = Or(IsNull(), Not('REGISTERED_IN_ERROR' as const));
  const taken = await db.existsBy(Patients, { incidentId: id, cancelReason });
  return taken ? {} : { estimatedAge: patientAge, sex: patientSex };
}

export async function prefillOf(
  { db, actor }: Context,
  incident: Incident,
): Promise<RegistrationPrefill> {
  const scene = await sceneOf(db, incident, actor.crewId as string);
  return {
    incidentId: incident.id,
    address: scene.address,
    position: positionOf(scene),
    ...(await describedPatient(db, incident)),
  };
}

// A mission's crews: those on its incident, and those of its patients, who may be another incident's.
import { IsNull } from 'typeorm';
import type { Context } from '../../../platform/services.ts';
import { crewIdOf, type IncidentFacts } from '../ports.ts';
import { Missions } from './tables.ts';

/** A crew sent to the incident after the request takes part too, and one taken off it does not. */
export async function followCrews(context: Context, incident: IncidentFacts): Promise<void> {
  const missions = await context.db.findBy(Missions, {
    incidentId: incident.id,
    endedAt: IsNull(),
  });
  for (const { id, patientIds, crewIds: known, version } of missions) {
    const keepers = await Promise.all(patientIds.map((each) => crewIdOf(context, each)));
    const crewIds = new Set([
      ...incident.crews.map((crew) => crew.id),
      ...keepers.flatMap((each) => each ?? []),
    ]);
    if (crewIds.size === known.length && known.every((each) => crewIds.has(each))) continue;
    const changes = { crewIds: [...crewIds], version: version + 1 };
    const { affected } = await context.db.update(Missions, { id, version }, changes);
    // A step came in between, and may have added a patient.
    if (!affected) return followCrews(context, incident);
  }
}

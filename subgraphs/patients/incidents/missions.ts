import { z } from 'zod';
import { id, parseInput } from '../../../platform/input.ts';
import type { WriteContext } from '../../../platform/writes/write.ts';
import type { IncidentPayload } from '../models.ts';
import type { IncidentMissionRecordInput } from '../schema.generated.ts';
import { closingTime, lockAnyIncident, saveIncident } from './assignment.ts';
import { IncidentMissions } from './tables.ts';

const rules = z.object({
  incidentId: id,
  missionId: id,
  missionVersion: z.number(),
  underWay: z.boolean(),
});

/** Notes whether a mission is under way, and closes an incident that was waiting only for it. */
export function recordMission(
  context: WriteContext,
  input: IncidentMissionRecordInput,
): Promise<IncidentPayload> {
  const mission = parseInput(rules, input);
  const { incidentId, missionId } = mission;
  return context.write(async (tx) => {
    // The mission checked that its requester sees the incident, which may be a drill.
    const incident = await lockAnyIncident(tx, incidentId);
    const known = await tx.db.findOneBy(IncidentMissions, { incidentId, missionId });
    if (known && known.missionVersion >= mission.missionVersion) return {};
    await tx.db.upsert(IncidentMissions, mission, ['incidentId', 'missionId']);
    if (known?.underWay && incident.crewIds.length > 0) {
      const closedAt = await closingTime(tx, incident, incident.activeCrewIds);
      await saveIncident(tx, incident, { closedAt });
    }
    return { incidentId };
  });
}

// Checks each incident as it arrives or is corrected, and prompts its dispatcher.
import type { Reaction } from '../../../platform/background/reactions.ts';
import { lockName } from '../../../platform/database/database.ts';
import { audience } from '../../../platform/events/audience.ts';
import type { IncidentFeedEvent } from '../../../platform/events/shared-feeds.ts';
import type { Context } from '../../../platform/services.ts';
import { writeAs } from '../../../platform/writes/write.ts';
import { planFor, sceneMunicipality } from '../fleet/coverage.ts';
import { Missions } from '../missions/tables.ts';
import { CALLED_OFF } from '../missions/transitions.ts';
import { readIncident, type IncidentFacts } from '../ports.ts';
import type { HeliCallAssessment } from '../schema.generated.ts';
import { publish } from '../telling/feed.ts';
import { assessCall } from './assess.ts';
import { Prompts } from './tables.ts';

/** Null unless a plan covers the scene or lists the fire department. */
export async function assessIncident(
  context: Context,
  incident: IncidentFacts | null,
): Promise<HeliCallAssessment | null> {
  if (!incident?.callText) return null;
  const { callText, patientAge: age, fireDepartment } = incident;
  const municipalityCode = await sceneMunicipality(
    context,
    incident,
    fireDepartment.prefectureCode,
  );
  const plan = await planFor(context, municipalityCode, fireDepartment.id);
  const prefectureCode = municipalityCode?.slice(0, 2) ?? fireDepartment.prefectureCode;
  return plan && assessCall(plan, { callText, age, prefectureCode });
}

async function prompt(context: Context, incident: IncidentFacts): Promise<void> {
  const { id: incidentId, fireDepartment } = incident;
  const { matches = [], criteriaOf } = (await assessIncident(context, incident)) ?? {};
  const news = async ({ db }: Pick<Context, 'db'>): Promise<string[] | null> => {
    // After a mission was called off, a keyword that it did not rest on is worth asking again for.
    const missions = await db.findBy(Missions, { incidentId });
    if (missions.some(({ status }) => !CALLED_OFF.includes(status))) return null;
    const prompted = (await db.findOneBy(Prompts, { incidentId }))?.criteria ?? [];
    const known = [...new Set([...prompted, ...missions.flatMap(({ criteria }) => criteria)])];
    const fresh = matches.map(({ id }) => id).filter((id) => !known.includes(id));
    return fresh.length > 0 ? [...known, ...fresh] : null;
  };
  if (matches.length === 0 || !(await news(context))) return;
  await writeAs(context, 'heliPrompt', async (tx) => {
    await lockName(tx.db, `heli prompt ${incidentId}`);
    const criteria = await news(tx);
    if (!criteria) return {};
    await tx.db.upsert(Prompts, { incidentId, criteria, promptedAt: tx.now }, ['incidentId']);
    const names = matches.map(
      (each) => `${each.criterion}${each.ageUnknown ? '（年齢不明）' : ''}`,
    );
    const text = `【ドクターヘリ要請を検討】\n${names.join('、')}\n${criteriaOf?.name}`;
    const told = [{ recipients: [{ organisationId: fireDepartment.id }], text }];
    publish(tx, 'CRITERIA_MET', { incidentId, told }, [audience.organisation(fireDepartment.id)]);
    return { incidentId };
  });
}

export const checkIncidents: Reaction<IncidentFeedEvent> = {
  name: 'heli checks incidents',
  feed: 'incidents',
  async handle(context, { kind, data: { incidentId } }) {
    if (kind === 'ERASED') return void (await context.db.delete(Prompts, { incidentId }));
    if (kind === 'CLOSED') return;
    // The service actor sees no drill, so a drill prompts nobody.
    const incident = await readIncident(context, incidentId);
    if (!incident || incident.closedAt) return;
    await prompt(context, incident);
  },
};

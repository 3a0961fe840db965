// Every party reads a remark and a place's name, and most of them may not know who the patient is.
import { ask } from '../../../platform/graph/port.ts';
import type { Context } from '../../../platform/services.ts';
import { PARTIES, visibleMissions } from './parties.ts';
import type { Mission, Rendezvous } from './tables.ts';

type Subjects = Partial<Pick<Mission, 'incidentId' | 'patientIds'>>;

const KEEPERS = [...PARTIES.DEPARTMENT.roles, ...PARTIES.CREW.roles];

/** Masks the names that its author can see, those of the incident's patients not yet on the mission too. */
export async function maskedRemark(
  context: Context,
  { incidentId, patientIds = [] }: Subjects,
  remark: string | null | undefined,
): Promise<string | null> {
  if (!remark) return null;
  const subjects = patientIds.map((id) => ['patient', id]);
  if (incidentId && KEEPERS.includes(context.actor.role)) subjects.push(['incident', incidentId]);
  let text = remark;
  for (const [field, id] of subjects) {
    const query = `query ($id: ID!, $text: String!) { found: ${field}(id: $id) { maskedText(text: $text) } }`;
    const { found } = await ask<{ found: { maskedText: string | null } | null }>(context, query, {
      id,
      text,
    });
    text = found?.maskedText ?? text;
  }
  return text;
}

const PUBLIC_PLACE =
  /学校|高校|大学|公園|グラ[ウン]ン?ド|運動場|球場|競技場|河川敷|漁港|ヘリポート/;
const SOMEBODYS = /宅|邸|家|さん|様|氏/;

/**
 * A typed place may be the patient's house. A school or a park keeps its name: the pilot needs it,
 * many a village shares one with its people, and a mask there would give that name away.
 */
export async function maskedPlace(
  context: Context,
  mission: Subjects,
  place: Rendezvous,
): Promise<Rendezvous> {
  const { landingPointId, name } = place;
  if (landingPointId || !name || (PUBLIC_PLACE.test(name) && !SOMEBODYS.test(name))) return place;
  return { ...place, name: await maskedRemark(context, mission, name) };
}

/** Two people's fields read alike once their names are masked. */
export function isAnonymous({ name, position }: Rendezvous): boolean {
  return !position && Boolean(name?.includes('〇〇'));
}

export async function remarkOn(
  context: Context,
  missionId: string,
  remark: string | null | undefined,
): Promise<string | null> {
  const mission = remark
    ? await visibleMissions(context).andWhere('mission.id = :missionId', { missionId }).getOne()
    : null;
  return maskedRemark(context, mission ?? {}, remark);
}

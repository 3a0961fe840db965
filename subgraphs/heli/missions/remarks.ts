// Every party reads a remark, and most of them may not know who the patient is.
import { ask } from '../../../platform/graph/port.ts';
import type { Context } from '../../../platform/services.ts';
import { PARTIES, visibleMissions } from './parties.ts';
import type { Mission } from './tables.ts';

const KEEPERS = [...PARTIES.DEPARTMENT.roles, ...PARTIES.CREW.roles];

/** Masks the names that its author can see, those of the incident's patients not yet on the mission too. */
export async function maskedRemark(
  context: Context,
  { incidentId, patientIds = [] }: Partial<Pick<Mission, 'incidentId' | 'patientIds'>>,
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

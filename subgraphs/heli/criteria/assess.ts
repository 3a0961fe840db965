// Annex 6: whether a call, or what a crew finds, meets a plan's criteria.
import { refusal } from '../../../platform/problems.ts';
import { messages } from '../messages.ts';
import type { Criteria, Plan } from '../plans/definition.ts';
import type * as Schema from '../schema.generated.ts';
import { matchKeywords } from './keywords.ts';

function criteriaFor(
  plan: Plan,
  prefectureCode?: string | null,
): [Criteria, Schema.HeliCriteriaSource] {
  const own = plan.criteria.find((each) => each.prefectureCode === prefectureCode);
  const criteria = own ?? plan.criteria[0];
  const standsIn = Boolean(prefectureCode) && !own;
  return [
    criteria,
    { plan: plan.key, prefectureCode: criteria.prefectureCode, name: criteria.name, standsIn },
  ];
}

export function assessCall(
  plan: Plan,
  call: { callText: string; age?: number | null; prefectureCode?: string | null },
): Schema.HeliCallAssessment {
  const [{ keywords }, criteriaOf] = criteriaFor(plan, call.prefectureCode);
  const matches = matchKeywords(keywords, call.callText, call.age ?? null).map(
    ({ keyword: { id, name, group }, ...found }) => ({
      id,
      criterion: name,
      group,
      criteriaOf,
      ...found,
    }),
  );
  return { criteriaOf, matches };
}

/** The entries with these ids. An unknown id is refused: ignoring it would change the advice. */
export function entriesOf<Entry extends { id: string }>(
  entries: Entry[],
  ids: readonly string[] | null | undefined,
  field: string,
): Entry[] {
  const known = entries.map(({ id }) => id);
  if (ids?.some((id) => !known.includes(id))) throw refusal(messages.NOT_IN_PLAN(known), field);
  return entries.filter(({ id }) => ids?.includes(id));
}

export function assessScene(
  plan: Plan,
  scene: Omit<Schema.QueryHeliSceneAssessmentArgs, 'plan'>,
): Schema.HeliSceneAssessment {
  const [{ findings }, criteriaOf] = criteriaFor(plan, scene.prefectureCode);
  const met = entriesOf(findings, scene.findings, 'findings').filter(
    ({ despiteArrest }) => despiteArrest || !scene.cardiacArrest,
  );
  const exclusions = entriesOf(plan.exclusions, scene.exclusions, 'exclusions');
  const unmet = scene.cardiacArrest ? 'CARDIAC_ARREST' : 'NOT_MET';
  const advice = exclusions.length > 0 ? 'EXCLUDED' : met.length > 0 ? 'REQUEST' : unmet;
  return { advice, met, exclusions, criteriaOf };
}

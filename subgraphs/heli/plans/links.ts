// Which of the hub's fire departments and hospitals a plan's entries stand for.
import { In } from 'typeorm';
import { z } from 'zod';
import { whenTaken } from '../../../platform/database/rows.ts';
import { loadMany } from '../../../platform/graph/batch.ts';
import { requireHospitals } from '../../../platform/graph/lookups.ts';
import { id, parseInput } from '../../../platform/input.ts';
import type { Context } from '../../../platform/services.ts';
import type { WriteContext } from '../../../platform/writes/write.ts';
import { entriesOf } from '../criteria/assess.ts';
import { messages } from '../messages.ts';
import type { HeliPlanPayload } from '../models.ts';
import { requireDepartments } from '../ports.ts';
import type { HeliPlanLinkInput } from '../schema.generated.ts';
import type { Plan, PlanDepartment } from './definition.ts';
import { requirePlan } from './plans.ts';
import { Links, type Link } from './tables.ts';

export const loadLinks = loadMany<Link>(
  ({ planKey }) => planKey,
  ({ db }, keys) => db.findBy(Links, { planKey: In(keys) }),
);

export async function linkedTo(
  context: Context,
  planKey: string,
  entry?: string,
): Promise<string | null> {
  return (
    (await loadLinks(context, planKey)).find((link) => link.entry === entry)?.organisationId ?? null
  );
}

/** The hub's fire departments that may request under a plan. */
export async function departmentIdsOf(context: Context, plan: Plan): Promise<string[]> {
  return (await loadLinks(context, plan.key))
    .filter(({ entry }) => plan.departments.some((department) => department.id === entry))
    .map(({ organisationId }) => organisationId);
}

export function departmentAt(
  plan: Plan,
  municipalityCode: string | null,
): PlanDepartment | undefined {
  return plan.departments.find((each) =>
    each.municipalities.some(({ code }) => code === municipalityCode),
  );
}

export async function linkEntry(
  context: WriteContext,
  input: HeliPlanLinkInput,
): Promise<HeliPlanPayload> {
  const { organisationId } = parseInput(z.object({ organisationId: id.nullish() }), input);
  const plan = await requirePlan(context, input.plan);
  const [entry] = entriesOf([...plan.departments, ...plan.hospitals], [input.entry], 'entry');
  const requireKind = entry && 'pad' in entry ? requireHospitals : requireDepartments;
  await requireKind(context, organisationId, 'organisationId');
  const key = { planKey: plan.key, entry: input.entry };
  return context.write(async ({ db }) => {
    if (!organisationId) await db.delete(Links, key);
    else
      await db
        .upsert(Links, { ...key, organisationId }, ['planKey', 'entry'])
        .catch(whenTaken('links_organisation', messages.ALREADY_LINKED(), 'organisationId'));
    return { planCode: plan.key, organisationId };
  });
}

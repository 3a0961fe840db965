// Plans and their versions. A version is never changed, so a mission's rules stay on record.
import { japanDate } from '../../../platform/clock.ts';
import { lockName } from '../../../platform/database/database.ts';
import { insertRow } from '../../../platform/database/rows.ts';
import { batched, present } from '../../../platform/graph/batch.ts';
import { messages as general } from '../../../platform/messages.ts';
import { refusal } from '../../../platform/problems.ts';
import type { Context } from '../../../platform/services.ts';
import type { WriteContext } from '../../../platform/writes/write.ts';
import type { HeliPlanPayload } from '../models.ts';
import type { HeliPlanPublishInput } from '../schema.generated.ts';
import { parseDefinition, readDefinition, type Plan } from './definition.ts';
import { PlanVersions } from './tables.ts';
import { tottori } from './tottori/index.ts';

const SHIPPED: Plan[] = [{ ...readDefinition(tottori), version: 1 }];

/** Oldest first. */
async function readVersions({ db }: Pick<Context, 'db'>): Promise<Plan[]> {
  const rows = await db.find(PlanVersions, { order: { version: 'ASC' } });
  return [...SHIPPED, ...rows.map(({ definition, version }) => ({ ...definition, version }))];
}

const loadVersions = batched<Plan[], 'all'>(async (context, keys) => {
  const versions = await readVersions(context);
  return keys.map(() => versions);
});

/** Of each plan, the highest version in force on a day; before any was, its first. */
export async function plansOn(
  context: Context,
  day = japanDate(context.clock.now()),
): Promise<Plan[]> {
  const plans = new Map<string, Plan>();
  for (const plan of await loadVersions(context, 'all'))
    if (!plans.has(plan.key) || plan.effectiveFrom <= day) plans.set(plan.key, plan);
  return [...plans.values()];
}

export async function requirePlan(context: Context, key: string, day?: string): Promise<Plan> {
  const plans = await plansOn(context, day);
  const plan = plans.find((each) => each.key === key);
  if (plan) return plan;
  const keys = plans.map((each) => each.key).join(', ');
  throw refusal(
    general.INVALID_VALUE(`運航要領のキー（${keys}）`, `a plan's key: ${keys}`),
    'plan',
  );
}

export async function findPlan(
  context: Context,
  key?: string,
  version?: number | null,
): Promise<Plan | null> {
  const plans = await (version == null ? plansOn(context) : loadVersions(context, 'all'));
  return (
    plans.find((plan) => plan.key === key && plan.version === (version ?? plan.version)) ?? null
  );
}

/** The version under which a mission began. */
export function planOf(
  context: Context,
  { planKey, planVersion }: { planKey: string; planVersion: number },
): Promise<Plan> {
  return present(findPlan(context, planKey, planVersion));
}

export function publishPlan(
  context: WriteContext,
  input: HeliPlanPublishInput,
): Promise<HeliPlanPayload> {
  const definition = parseDefinition(input.definition);
  const { key } = definition;
  return context.write(async (tx) => {
    await lockName(tx.db, `heli plan ${key}`);
    const version = (await readVersions(tx)).filter((plan) => plan.key === key).length + 1;
    await insertRow(tx.db, PlanVersions, { key, version, definition, publishedAt: tx.now });
    return { planCode: key, version };
  });
}

// The warnings that depend on where the scene is, and so change when it is corrected.
import type { Context } from '../../../platform/services.ts';
import { assessScene } from '../criteria/assess.ts';
import { zoneOf } from '../fleet/coverage.ts';
import type { Warning } from '../messages.ts';
import type { Plan } from '../plans/definition.ts';
import { isWithinHours } from '../plans/hours.ts';
import { planOf } from '../plans/plans.ts';
import type { Mission } from './tables.ts';

const OF_PLACE: Warning[] = ['OUTSIDE_HOURS', 'OUTSIDE_RANGE', 'PLACE_UNKNOWN', 'OTHER_CRITERIA'];

export function those(conditions: Partial<Record<Warning, unknown>>): Warning[] {
  return (Object.keys(conditions) as Warning[]).filter((code) => conditions[code]);
}

export async function placeWarnings(
  context: Context,
  plan: Plan,
  municipalityCode: string | null,
  at: Date,
): Promise<Warning[]> {
  const zone = await zoneOf(context, plan, municipalityCode);
  return those({
    OUTSIDE_HOURS: !isWithinHours(plan, zone, at),
    OUTSIDE_RANGE: municipalityCode && zone === null,
    PLACE_UNKNOWN: !municipalityCode,
  });
}

/** A mission's warnings, as they would have been had its request had this place and time. */
export async function warningsAnew(context: Context, mission: Mission): Promise<Warning[]> {
  const { kind, requestedAt, municipalityCode, prefectureCode, warnings } = mission;
  if (kind === 'DISASTER' || !requestedAt) return warnings;
  const plan = await planOf(context, mission);
  const { standsIn } = assessScene(plan, { prefectureCode }).criteriaOf;
  return [
    ...(await placeWarnings(context, plan, municipalityCode, requestedAt)),
    ...warnings.filter((code) => !OF_PLACE.includes(code)),
    ...those({ OTHER_CRITERIA: kind === 'SCENE' && standsIn }),
  ];
}

export async function relocated(
  context: Context,
  mission: Mission,
  municipalityCode: string,
): Promise<Partial<Mission>> {
  const place = { municipalityCode, prefectureCode: municipalityCode.slice(0, 2) };
  return { ...place, warnings: await warningsAnew(context, { ...mission, ...place }) };
}

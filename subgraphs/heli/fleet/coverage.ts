// Which plan, and which aircraft, cover a place.
import { japanDate } from '../../../platform/clock.ts';
import { formatted } from '../../../platform/input.ts';
import type { Context } from '../../../platform/services.ts';
import { activeOperations, isSuspended } from '../disasters/standing.ts';
import type { Mission } from '../missions/tables.ts';
import type { HeliAlternative } from '../models.ts';
import type { Plan } from '../plans/definition.ts';
import { departmentIdsOf } from '../plans/links.ts';
import { findPlan, plansOn } from '../plans/plans.ts';
import { municipalitiesNamedIn, municipalityAt, type IncidentFacts } from '../ports.ts';
import { municipalityNamed } from './address.ts';
import { listAircraft, stateOf } from './aircraft.ts';

export const municipalityCode = formatted(
  /^\d{5}$/,
  '5 桁の市区町村コード（例 31202）',
  'a five-digit municipality code, such as 31202',
);

/** That of the position, or else the one that the address names, among the plans' and the imported ones. */
export async function sceneMunicipality(
  context: Context,
  { position, address }: Pick<IncidentFacts, 'position' | 'address'>,
  homePrefecture: string | null,
): Promise<string | null> {
  const located = await municipalityAt(context, position);
  if (located || !address) return located;
  const planned = (await plansOn(context))
    .flatMap(({ departments }) => departments)
    .flatMap(({ municipalities }) => municipalities);
  const imported = await municipalitiesNamedIn(context, address);
  return municipalityNamed(address, [...planned, ...imported], homePrefecture);
}

/** Minutes one way, in the plan's range or in what it covers for a neighbour; else null. */
export async function zoneOf(
  context: Context,
  plan: Plan,
  code: string | null,
  day?: string,
): Promise<number | null> {
  const own = plan.departments
    .flatMap((each) => each.municipalities)
    .find((each) => each.code === code);
  if (own || !code) return own?.flightMinutes ?? null;
  const covered = (await activeOperations(context, plan.key))
    .filter(({ startedAt }) => !day || (startedAt && japanDate(startedAt) <= day))
    .flatMap(({ zones }) => zones);
  return covered.find((each) => each.code === code)?.flightMinutes ?? null;
}

export async function mayRequest(
  context: Context,
  plan: Plan,
  departmentId: string,
): Promise<boolean> {
  const covered = (await activeOperations(context, plan.key)).flatMap((each) => each.departmentIds);
  return [...(await departmentIdsOf(context, plan)), ...covered].includes(departmentId);
}

/** The plan that best fits: one that both covers the place and lists the department, then the nearest. */
export async function planFor(
  context: Context,
  code: string | null,
  departmentId: string | null,
): Promise<Plan | null> {
  const fits = await Promise.all(
    (await plansOn(context)).map(async (plan) => {
      const zone = await zoneOf(context, plan, code);
      const listed = departmentId !== null && (await mayRequest(context, plan, departmentId));
      const suspended = isSuspended(await activeOperations(context, plan.key));
      return { plan, zone, suspended, score: (zone === null ? 0 : 2) + Number(listed) };
    }),
  );
  const [best] = fits
    .filter(({ score }) => score > 0)
    .sort(
      (a, b) =>
        Number(a.suspended) - Number(b.suspended) ||
        b.score - a.score ||
        (a.zone ?? 0) - (b.zone ?? 0),
    );
  return best?.plan ?? null;
}

/** The hub's other aircraft that cover the place, free ones first, and then the plan's neighbours. */
export async function alternativesTo(
  context: Context,
  mission: Mission,
): Promise<HeliAlternative[]> {
  const own: (HeliAlternative & { free: boolean; flightMinutes: number })[] = [];
  for (const aircraft of await listAircraft(context)) {
    if (aircraft.id === mission.aircraftId || !aircraft.inService) continue;
    const plan = await findPlan(context, aircraft.planKey);
    const flightMinutes = plan && (await zoneOf(context, plan, mission.municipalityCode));
    if (flightMinutes === null) continue;
    const free = ['READY', 'RETURNING'].includes(await stateOf(context, aircraft));
    own.push({ name: aircraft.name, phone: aircraft.phone, aircraft, flightMinutes, free });
  }
  own.sort((a, b) => Number(b.free) - Number(a.free) || a.flightMinutes - b.flightMinutes);
  const { neighbours = [] } = (await findPlan(context, mission.planKey, mission.planVersion)) ?? {};
  return [
    ...own,
    ...neighbours.filter((each) => each.prefectureCodes.includes(mission.prefectureCode ?? '')),
  ];
}

// What every kind of mission begins with: an aircraft, and the warnings for its desk.
import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { lockName } from '../../../platform/database/database.ts';
import { id, instant, text } from '../../../platform/input.ts';
import { refusal } from '../../../platform/problems.ts';
import type { Context } from '../../../platform/services.ts';
import type { Transaction, WriteContext } from '../../../platform/writes/write.ts';
import { isSuspended, readActiveOperations } from '../disasters/standing.ts';
import { listAircraft, stateOf } from '../fleet/aircraft.ts';
import { mayRequest, planFor } from '../fleet/coverage.ts';
import type { Aircraft } from '../fleet/tables.ts';
import { messages, missing, type Warning } from '../messages.ts';
import type { MissionPayload } from '../models.ts';
import type { Plan } from '../plans/definition.ts';
import { requirePlan } from '../plans/plans.ts';
import { requireDepartments } from '../ports.ts';
import type { AircraftState } from '../schema.generated.ts';
import { partiesOf, partyIdsOf } from './parties.ts';
import { requireFreePatient } from './patient-records.ts';
import { maskedRemark } from './remarks.ts';
import { recordStep, saveMission } from './save.ts';
import { settleMissionNow } from './settle.ts';
import { Missions, numberOf, type Mission } from './tables.ts';
import { advance, UNDER_WAY } from './transitions.ts';
import { placeWarnings, those } from './warnings.ts';

export const opening = z.object({
  plan: text(40),
  aircraftId: id.nullish(),
  at: instant.nullish(),
  note: text(1000),
});

type Place = Pick<Mission, 'municipalityCode' | 'departmentId'>;

const PREFERRED: AircraftState[] = [
  'READY',
  'RETURNING',
  'COMMITTED',
  'OUT_OF_SERVICE',
  'SUSPENDED',
];

/** The caller's own department. A desk or a hospital names the one for which it speaks. */
export async function departmentFor(
  context: Context,
  named?: string | null,
): Promise<string | null> {
  const { role, organisationId } = context.actor;
  if (role !== 'HELI_DESK' && role !== 'HOSPITAL') return organisationId;
  await requireDepartments(context, named, 'departmentId');
  return named ?? null;
}

/** The one named, else the freest under the plan that is named or that covers the place. */
export async function chooseAircraft(
  context: Context,
  named: Pick<z.output<typeof opening>, 'plan' | 'aircraftId'>,
  place: Place,
  operatorId?: string,
): Promise<{ plan: Plan; aircraft: Aircraft }> {
  const { role, organisationId } = context.actor;
  const fleet = (await listAircraft(context)).filter(
    (each) =>
      (role !== 'HELI_DESK' || each.operatorId === organisationId) &&
      each.operatorId === (operatorId ?? each.operatorId),
  );
  const asked = fleet.find(
    (each) => each.id === named.aircraftId && each.planKey === (named.plan ?? each.planKey),
  );
  if (named.aircraftId && !asked) throw refusal(missing.aircraft, 'aircraftId');
  // With one service to ask, a place outside its range still reaches its desk.
  const [sole, another] = new Set(fleet.map(({ planKey }) => planKey));
  const key = asked?.planKey ?? named.plan ?? (role === 'HELI_DESK' || !another ? sole : undefined);
  const plan = await (key
    ? requirePlan(context, key)
    : planFor(context, place.municipalityCode, place.departmentId));
  if (!plan) throw refusal(messages.PLAN_NEEDED(), 'plan');
  const ranked = await Promise.all(
    (asked ? [asked] : fleet.filter(({ planKey }) => planKey === plan.key)).map(
      async (aircraft) => ({
        aircraft,
        rank: PREFERRED.indexOf(await stateOf(context, aircraft)),
      }),
    ),
  );
  const [best] = ranked.sort((a, b) => a.rank - b.rank);
  if (!best) throw refusal(messages.NO_AIRCRAFT(plan.key), 'plan');
  return { plan, aircraft: best.aircraft };
}

export async function requestWarnings(
  context: Context,
  plan: Plan,
  aircraft: Aircraft,
  place: Place,
  at: Date,
): Promise<Warning[]> {
  const { municipalityCode, departmentId } = place;
  const state = await stateOf(context, aircraft);
  return [
    ...(await placeWarnings(context, plan, municipalityCode, at)),
    ...those({
      DEPARTMENT_NOT_LISTED: departmentId && !(await mayRequest(context, plan, departmentId)),
      AIRCRAFT_UNAVAILABLE: state === 'COMMITTED' || state === 'OUT_OF_SERVICE',
    }),
  ];
}

/** The base has already decided, so the requester need not wait to hear it and turn elsewhere. */
export async function declineIfSuspended(tx: Transaction, mission: Mission): Promise<void> {
  if (mission.kind === 'DISASTER' || mission.drill || mission.status !== 'REQUESTED') return;
  if (!isSuspended(await readActiveOperations(tx.db, [mission.planKey]), mission.operatorId))
    return;
  const at = new Date(Math.max(+tx.now, +mission.statusAt));
  const changes = { ...advance(mission, 'DECLINE', at), declineReason: 'DISASTER' as const };
  await saveMission(tx, mission, changes, { step: 'DECLINE', at, party: null });
}

/** A dispatcher and a crew may both ask. A further patient goes on the same mission. */
async function requireFirstRequest(
  { db }: Transaction,
  { incidentId, aircraftId }: Partial<Mission>,
): Promise<void> {
  if (!incidentId) return;
  await lockName(db, `heli request ${incidentId}`);
  const earlier = (await db.findBy(Missions, { incidentId, aircraftId })).find(
    ({ status, departedAt }) => UNDER_WAY.includes(status) && !departedAt,
  );
  if (earlier) throw refusal(messages.ALREADY_REQUESTED(numberOf(earlier)), 'incidentId');
}

export async function openMission(
  context: WriteContext,
  { plan, aircraft }: { plan: Plan; aircraft: Aircraft },
  fields: Partial<Mission> & Pick<Mission, 'kind'>,
  { at, note: typed }: { at: Date; note?: string | null },
): Promise<MissionPayload> {
  const note = await maskedRemark(context, fields, typed);
  const arranging = fields.kind === 'TRANSFER';
  const row = {
    ...{ drill: false, padToPad: false, crewIds: [], patientIds: [], formerPatientIds: [] },
    ...{ criteria: [], exclusions: [], warnings: [], agreed: [] },
    ...{ departmentId: null, sendingHospitalId: null, rendezvous: null, destination: null },
    ...fields,
    id: randomUUID(),
    version: 1,
    status: arranging ? ('ARRANGING' as const) : ('REQUESTED' as const),
    planKey: plan.key,
    planVersion: plan.version,
    operatorId: aircraft.operatorId,
    aircraftId: aircraft.id,
    createdAt: at,
    statusAt: at,
    requestedAt: arranging ? null : at,
  };
  const outcome = await context.write(async (tx) => {
    await requireFirstRequest(tx, row);
    for (const patientId of row.patientIds) await requireFreePatient(tx, patientId, row.id);
    await tx.db.insert(Missions, { ...row, partyIds: partyIdsOf(row) });
    const mission = await tx.db.findOneByOrFail(Missions, { id: row.id });
    const [party = null] = partiesOf(tx.actor, mission);
    await recordStep(tx, null, mission, {
      step: arranging ? 'ARRANGE' : 'REQUEST',
      at,
      party,
      note,
    });
    await declineIfSuspended(tx, mission);
    return { missionId: row.id };
  });
  await settleMissionNow(context, outcome.missionId);
  return outcome;
}

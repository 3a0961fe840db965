import { randomUUID } from 'node:crypto';
import { In, IsNull, Not } from 'typeorm';
import { z } from 'zod';
import { activeStandings } from '../../../platform/access/standings.ts';
import { given, insertRow, lockRow, updateRows } from '../../../platform/database/rows.ts';
import { audience } from '../../../platform/events/audience.ts';
import { loadMany, loadOne } from '../../../platform/graph/batch.ts';
import { requireHeliOperators } from '../../../platform/graph/lookups.ts';
import { id, isId, parseInput, requiredText } from '../../../platform/input.ts';
import { writtenPhoneNumber } from '../../../platform/japan.ts';
import type { Context } from '../../../platform/services.ts';
import type { WriteContext } from '../../../platform/writes/write.ts';
import { activeOperations, isSuspended } from '../disasters/standing.ts';
import { missing } from '../messages.ts';
import { Missions, type Mission } from '../missions/tables.ts';
import { COMMITTED } from '../missions/transitions.ts';
import type { AircraftPayload } from '../models.ts';
import { requirePlan } from '../plans/plans.ts';
import type * as Schema from '../schema.generated.ts';
import { publish } from '../telling/feed.ts';
import { Fleet, type Aircraft } from './tables.ts';

const details = z.object({ name: requiredText(100), phone: writtenPhoneNumber.nullish() });

export const loadAircraft = loadOne<Aircraft>(
  (aircraft) => aircraft.id,
  isId,
  ({ db }, ids) => db.findBy(Fleet, { id: In(ids) }),
);

/** An archived operator's aircraft are left out, as no desk would hear a request for them. */
export async function listAircraft({ db }: Context, planKey?: string | null): Promise<Aircraft[]> {
  const fleet = await db.find(Fleet, {
    where: given<Aircraft>({ planKey }),
    order: { serial: 'ASC' },
  });
  const operators = await activeStandings(db, {
    organisationIds: fleet.map(({ operatorId }) => operatorId),
  });
  return fleet.filter(({ operatorId }) =>
    operators.some(({ organisationId }) => organisationId === operatorId),
  );
}

const loadUnfinished = loadMany<Mission>(
  ({ aircraftId }) => aircraftId,
  ({ db }, ids) =>
    db.findBy(Missions, {
      aircraftId: In(ids),
      drill: false,
      acceptedAt: Not(IsNull()),
      endedAt: IsNull(),
      erasedAt: IsNull(),
    }),
);

export async function stateOf(context: Context, aircraft: Aircraft): Promise<Schema.AircraftState> {
  const missions = await loadUnfinished(context, aircraft.id);
  if (missions.some(({ status }) => COMMITTED.includes(status))) return 'COMMITTED';
  if (!aircraft.inService) return 'OUT_OF_SERVICE';
  if (isSuspended(await activeOperations(context, aircraft.planKey), aircraft.operatorId))
    return 'SUSPENDED';
  return missions.length > 0 ? 'RETURNING' : 'READY';
}

export async function createAircraft(
  context: WriteContext,
  input: Schema.AircraftCreateInput,
): Promise<AircraftPayload> {
  const fields = parseInput(details.extend({ operatorId: id }), input);
  const { key: planKey } = await requirePlan(context, input.plan);
  await requireHeliOperators(context, fields.operatorId, 'operatorId');
  return context.write(async ({ db }) => {
    const aircraftId = randomUUID();
    await insertRow(db, Fleet, {
      ...fields,
      phone: fields.phone ?? null,
      id: aircraftId,
      planKey,
      inService: true,
    });
    return { aircraftId };
  });
}

export function updateAircraft(
  context: WriteContext,
  input: Schema.AircraftUpdateInput,
): Promise<AircraftPayload> {
  const rules = details.extend({ inService: z.boolean() }).partial().extend({ aircraftId: id });
  const { aircraftId, ...changes } = parseInput(rules, input);
  return context.write(async (tx) => {
    const { db, actor } = tx;
    const own = given<Aircraft>({ id: aircraftId, operatorId: actor.organisationId });
    await lockRow(db, Fleet, own, missing.aircraft, 'aircraftId');
    await updateRows(db, Fleet, { id: aircraftId }, changes);
    publish(tx, 'AIRCRAFT_CHANGED', {}, [audience.everyone]);
    return { aircraftId };
  });
}

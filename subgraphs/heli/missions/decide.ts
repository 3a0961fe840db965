// The desk's answer, and calling a mission off.
import { In, IsNull, Not } from 'typeorm';
import { z } from 'zod';
import { lockRow } from '../../../platform/database/rows.ts';
import { id, parseInput } from '../../../platform/input.ts';
import { refusal } from '../../../platform/problems.ts';
import type { Transaction, WriteContext } from '../../../platform/writes/write.ts';
import { isSuspended, lockService, readActiveOperations } from '../disasters/standing.ts';
import { Fleet } from '../fleet/tables.ts';
import { messages, missing } from '../messages.ts';
import type { MissionPayload } from '../models.ts';
import type * as Schema from '../schema.generated.ts';
import { decidesForPatient } from './boarding.ts';
import { saveMission } from './save.ts';
import { takeStep } from './steps.ts';
import { Missions, type Mission } from './tables.ts';
import { advance, COMMITTED, isAway } from './transitions.ts';

/** Ends the mission from which the aircraft is still on its way home, and gives its id. */
async function goOnFromLast(
  tx: Transaction,
  where: Pick<Mission, 'aircraftId' | 'drill'>,
  accepted: Date,
): Promise<string | null> {
  const unfinished = await tx.db.find(Missions, {
    where: { ...where, acceptedAt: Not(IsNull()), endedAt: IsNull(), erasedAt: IsNull() },
    lock: { mode: 'for_no_key_update' },
  });
  for (const last of unfinished) {
    const at = new Date(Math.max(+accepted, +last.statusAt));
    await saveMission(tx, last, advance(last, 'RETURN', at), { step: 'GO_ON', at, party: 'DESK' });
  }
  return unfinished.find(isAway)?.id ?? null;
}

/** An operator's acceptances take turns, and a unique index stands behind that. */
export function acceptMission(
  context: WriteContext,
  input: Schema.MissionAcceptInput,
): Promise<MissionPayload> {
  const given = parseInput(z.object({ aircraftId: id.nullish() }), input);
  return takeStep(context, 'ACCEPT', input, async (mission, tx, { at }) => {
    const { operatorId, planKey, drill } = mission;
    const aircraftId = given.aircraftId ?? mission.aircraftId;
    await lockService(tx.db, operatorId);
    const aircraft = await lockRow(
      tx.db,
      Fleet,
      { id: aircraftId, operatorId, planKey },
      missing.aircraft,
      'aircraftId',
    );
    if (!aircraft.inService) throw refusal(messages.AIRCRAFT_OUT_OF_SERVICE(), 'aircraftId');
    if (
      mission.kind !== 'DISASTER' &&
      !drill &&
      isSuspended(await readActiveOperations(tx.db, [planKey]), operatorId)
    )
      throw refusal(messages.SERVICE_SUSPENDED(), 'missionId');
    // One that was forgotten until its erasure can never be ended.
    const commitment = { aircraftId, drill, status: In(COMMITTED), erasedAt: IsNull() };
    if (await tx.db.existsBy(Missions, commitment))
      throw refusal(messages.AIRCRAFT_COMMITTED(), 'aircraftId');
    return { aircraftId, followsMissionId: await goOnFromLast(tx, { aircraftId, drill }, at) };
  });
}

/** Nobody is on the way any more, so nobody is expected. */
function stoodDown({ destination }: Mission): Partial<Mission> {
  return {
    destination: destination && { ...destination, transport: null },
    hospitalEta: null,
  };
}

export function declineMission(
  context: WriteContext,
  input: Schema.MissionDeclineInput,
): Promise<MissionPayload> {
  return takeStep(context, 'DECLINE', input, (mission) => ({
    ...stoodDown(mission),
    declineReason: input.reason,
  }));
}

export function cancelMission(
  context: WriteContext,
  input: Schema.MissionCancelInput,
): Promise<MissionPayload> {
  return takeStep(context, 'CANCEL', input, (mission) => ({
    ...stoodDown(mission),
    cancelReason: input.reason ?? 'OTHER',
    endsPatient:
      input.reason === 'BEYOND_HELP' && !input.transportContinues && decidesForPatient(mission),
  }));
}

/** With a patient in their care, the doctor then chooses a hospital and a way afresh. */
export function abortMission(
  context: WriteContext,
  input: Schema.MissionAbortInput,
): Promise<MissionPayload> {
  return takeStep(context, 'ABORT', input, (mission) => ({
    abortReason: input.reason,
    ...(mission.destination?.transport === 'AIR' && {
      ...stoodDown(mission),
      padSafetyConfirmedAt: null,
    }),
  }));
}

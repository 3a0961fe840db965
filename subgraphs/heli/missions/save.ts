// The one way a mission changes: a new version, its step, the calls that fall due, and its event.
import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { insertRow, updateRows } from '../../../platform/database/rows.ts';
import { id, instant, parseInput, text } from '../../../platform/input.ts';
import { refusal } from '../../../platform/problems.ts';
import type { Context } from '../../../platform/services.ts';
import type { Transaction, WriteContext } from '../../../platform/writes/write.ts';
import { messages, missing } from '../messages.ts';
import type { MissionPayload } from '../models.ts';
import type { Plan } from '../plans/definition.ts';
import { findPlan } from '../plans/plans.ts';
import type { MissionStep } from '../schema.generated.ts';
import { noteCallsDue } from '../telling/calls.ts';
import { announceStep, partiesTold } from '../telling/parties-told.ts';
import { loadMission, partiesOf, partyIdsOf, visibleMissions } from './parties.ts';
import { updatePatientRecordsNow } from './patient-records.ts';
import { remarkOn } from './remarks.ts';
import { Missions, Steps, type Mission, type StepRecord } from './tables.ts';
import { timeOfStep } from './times.ts';
import { advance, requireStep } from './transitions.ts';

export type Taken = Pick<StepRecord, 'step' | 'at' | 'party'> &
  Partial<Pick<StepRecord, 'note' | 'agreement'>>;

export const stepInput = z.object({ missionId: id, at: instant.nullish(), note: text(1000) });

export async function recordStep(
  tx: Transaction,
  before: Mission | null,
  after: Mission,
  taken: Taken,
): Promise<void> {
  const { note = null, agreement = null } = taken;
  const record = { ...taken, note, agreement, id: randomUUID(), missionId: after.id };
  await insertRow(tx.db, Steps, {
    ...record,
    recordedAt: tx.now,
    actorId: tx.actor.id,
    told: partiesTold(tx, after, taken),
  });
  await noteCallsDue(tx, before, after, taken.step);
  announceStep(tx, before, after, taken);
}

export async function saveMission(
  tx: Transaction,
  before: Mission,
  changes: Partial<Mission>,
  taken: Taken,
): Promise<Mission> {
  const written = {
    ...changes,
    partyIds: partyIdsOf({ ...before, ...changes }),
    version: before.version + 1,
  };
  await updateRows(tx.db, Missions, { id: before.id }, written);
  const after = { ...before, ...written };
  await recordStep(tx, before, after, taken);
  return after;
}

export async function lockMission(tx: Transaction, missionId: string): Promise<Mission> {
  const mission = await visibleMissions(tx)
    .andWhere('mission.id = :missionId', { missionId })
    .setLock('for_no_key_update')
    .getOne();
  if (!mission) throw refusal(missing.mission, 'missionId');
  if (mission.erasedAt) throw refusal(messages.ERASED(), 'missionId');
  return mission;
}

/** For a step that has facts to gather first. An illegal step is refused before any other fault. */
export async function prepareStep(
  context: Context,
  step: MissionStep,
  input: object,
): Promise<{ mission: Mission; plan: Plan }> {
  const mission = await loadMission(context, parseInput(stepInput, input).missionId);
  if (!mission) throw refusal(missing.mission, 'missionId');
  requireStep(mission, step, partiesOf(context.actor, mission));
  return { mission, plan: (await findPlan(context, mission.planKey, mission.planVersion)) as Plan };
}

type Decide = (
  mission: Mission,
  tx: Transaction,
  taken: Taken,
) => Partial<Mission> | Promise<Partial<Mission>>;

/** `decide` adds what is particular to the step; `then` may take a further one in the same write. */
export async function takeStep(
  context: WriteContext,
  step: MissionStep,
  input: { agreement?: Taken['agreement'] } & Pick<z.input<typeof stepInput>, 'missionId'>,
  decide: Decide = () => ({}),
  then?: (tx: Transaction, mission: Mission) => Promise<void>,
): Promise<MissionPayload> {
  const { missionId, at: given, note: typed } = parseInput(stepInput, input);
  const note = await remarkOn(context, missionId, typed);
  const outcome = await context.write(async (tx) => {
    const mission = await lockMission(tx, missionId);
    const party = requireStep(mission, step, partiesOf(tx.actor, mission));
    const taken = {
      step,
      party,
      note,
      agreement: input.agreement,
      at: timeOfStep(mission, step, given, tx.now),
    };
    const changes = { ...advance(mission, step, taken.at), ...(await decide(mission, tx, taken)) };
    const saved = await saveMission(tx, mission, changes, taken);
    await then?.(tx, saved);
    return { missionId };
  });
  await updatePatientRecordsNow(context, missionId);
  return outcome;
}

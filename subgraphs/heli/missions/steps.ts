// A step as a party takes it: checked, saved, and carried into the patients' records.
import { z } from 'zod';
import { id, instant, parseInput, text } from '../../../platform/input.ts';
import { refusal } from '../../../platform/problems.ts';
import type { Context } from '../../../platform/services.ts';
import type { Transaction, WriteContext } from '../../../platform/writes/write.ts';
import { missing } from '../messages.ts';
import type { MissionPayload } from '../models.ts';
import type { Plan } from '../plans/definition.ts';
import { planOf } from '../plans/plans.ts';
import type { MissionStep } from '../schema.generated.ts';
import { loadMission, partiesOf } from './parties.ts';
import { remarkOn } from './remarks.ts';
import { lockMission, saveMission, type Taken } from './save.ts';
import { settleMissionNow } from './settle.ts';
import type { Mission } from './tables.ts';
import { timeOfStep } from './times.ts';
import { advance, requireStep } from './transitions.ts';

export const stepInput = z.object({ missionId: id, at: instant.nullish(), note: text(1000) });

/** For a step that has facts to gather first. An illegal step is refused before any other fault. */
export async function prepareStep(
  context: Context,
  step: MissionStep,
  input: object,
): Promise<{ mission: Mission; plan: Plan }> {
  const mission = await loadMission(context, parseInput(stepInput, input).missionId);
  if (!mission) throw refusal(missing.mission, 'missionId');
  requireStep(mission, step, partiesOf(context.actor, mission));
  return { mission, plan: await planOf(context, mission) };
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
  await settleMissionNow(context, missionId);
  return outcome;
}

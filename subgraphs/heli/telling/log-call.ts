import { randomUUID } from 'node:crypto';
import { IsNull } from 'typeorm';
import { updateRows } from '../../../platform/database/rows.ts';
import { ask } from '../../../platform/graph/port.ts';
import { parseInput, text } from '../../../platform/input.ts';
import type { WriteContext } from '../../../platform/writes/write.ts';
import { partiesOf } from '../missions/parties.ts';
import { remarkOn } from '../missions/remarks.ts';
import { lockMission } from '../missions/save.ts';
import { stepInput } from '../missions/steps.ts';
import { Calls, Missions, numberOf } from '../missions/tables.ts';
import { trueTime } from '../missions/times.ts';
import type { MissionPayload } from '../models.ts';
import type { MissionCallLogInput } from '../schema.generated.ts';
import { publish } from './feed.ts';
import { audienceOf } from './parties-told.ts';

/** Fills in the call that was due to this callee, or adds one. */
export async function logCall(
  context: WriteContext,
  input: MissionCallLogInput,
): Promise<MissionPayload> {
  const {
    missionId,
    at,
    note: typed,
    callerName,
  } = parseInput(stepInput.extend({ callerName: text(100) }), input);
  const { viewer } = await ask<{ viewer: { name: string | null } }>(context, '{ viewer { name } }');
  const note = await remarkOn(context, missionId, typed);
  const { callee } = input;
  return context.write(async (tx) => {
    const mission = await lockMission(tx, missionId);
    const due = await tx.db.findOneBy(Calls, { missionId, callee, calledAt: IsNull() });
    const [party = null] = partiesOf(tx.actor, mission);
    const made = {
      calledAt: trueTime(at, tx.now),
      actorId: tx.actor.id,
      party,
      callerName: callerName ?? viewer.name,
      note,
    };
    await (due
      ? updateRows(tx.db, Calls, { id: due.id }, made)
      : tx.db.insert(Calls, { ...made, id: randomUUID(), missionId, callee, required: false }));
    await updateRows(tx.db, Missions, { id: missionId }, { version: mission.version + 1 });
    publish(
      tx,
      'CALL_LOGGED',
      { missionId, missionNumber: numberOf(mission) },
      audienceOf(mission),
    );
    return { missionId };
  });
}

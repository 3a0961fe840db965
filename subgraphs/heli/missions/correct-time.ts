// A step is recorded with one tap, often late. Its time can be put right afterwards.
import { z } from 'zod';
import { updateRows } from '../../../platform/database/rows.ts';
import { id, instant, parseInput } from '../../../platform/input.ts';
import { refusal } from '../../../platform/problems.ts';
import type { WriteContext } from '../../../platform/writes/write.ts';
import { messages, missing } from '../messages.ts';
import type { MissionPayload } from '../models.ts';
import type { MissionParty, MissionTimeCorrectInput } from '../schema.generated.ts';
import { publish } from '../telling/feed.ts';
import { audienceOf } from '../telling/parties-told.ts';
import { partiesOf } from './parties.ts';
import { lockMission } from './save.ts';
import { settleMissionNow } from './settle.ts';
import { Missions, numberOf, Steps, type Mission, type StepRecord } from './tables.ts';
import { requireOrder, trueTime } from './times.ts';
import { takers, TRANSITIONS } from './transitions.ts';
import { warningsAnew } from './warnings.ts';

const rules = z.object({ missionId: id, stepId: id, at: instant });

const movesOn = ({ step }: StepRecord): boolean =>
  Boolean(TRANSITIONS[step].to) || step === 'ARRANGE' || step === 'GO_ON';

/** Those times that the mission itself keeps, by whoever recorded the step or could have. */
export function mayCorrect(
  mission: Mission,
  { step, party }: StepRecord,
  parties: MissionParty[],
): boolean {
  const { to, stamps } = TRANSITIONS[step];
  if (mission.erasedAt || !party || !(to ?? stamps)) return false;
  return [party, ...takers(mission, step)].some((each) => parties.includes(each));
}

/** Times are given to the minute, so one in a neighbour's minute is held to that neighbour's side. */
function within(at: Date, earliest: Date | null, latest: Date | null): Date {
  requireOrder(earliest, at, earliest);
  requireOrder(at, latest, latest);
  return new Date(Math.min(Math.max(+at, +(earliest ?? at)), +(latest ?? at)));
}

function corrected(
  mission: Mission,
  course: StepRecord[],
  record: StepRecord,
  at: Date,
): Partial<Mission> {
  const moments = [
    TRANSITIONS[record.step].stamps,
    ...(record === course[0] ? (['createdAt'] as const) : []),
    ...(record === course.at(-1) ? (['statusAt', 'endedAt'] as const) : []),
  ];
  const changes: Partial<Mission> = {};
  // A later step may have replaced a moment, as when the rendezvous moved and was secured again.
  for (const moment of moments)
    if (moment && Number(mission[moment]) === +record.at) changes[moment] = at;
  const { landedAt, safetyConfirmedAt, warnings } = { ...mission, ...changes };
  if (landedAt && safetyConfirmedAt && (changes.landedAt ?? changes.safetyConfirmedAt)) {
    const others = warnings.filter((code) => code !== 'SAFETY_UNCONFIRMED');
    changes.warnings = safetyConfirmedAt <= landedAt ? others : [...others, 'SAFETY_UNCONFIRMED'];
  }
  return changes;
}

export async function correctTime(
  context: WriteContext,
  input: MissionTimeCorrectInput,
): Promise<MissionPayload> {
  const { missionId, stepId, at: given } = parseInput(rules, input);
  const outcome = await context.write(async (tx) => {
    const mission = await lockMission(tx, missionId);
    const steps = await tx.db.find(Steps, {
      where: { missionId },
      order: { at: 'ASC', serial: 'ASC' },
    });
    const record = steps.find((each) => each.id === stepId);
    if (!record) throw refusal(missing.step, 'stepId');
    if (!mayCorrect(mission, record, partiesOf(tx.actor, mission)))
      throw refusal(messages.TIME_NOT_YOURS(), 'stepId');
    const course = steps.filter(movesOn);
    const place = course.indexOf(record);
    const time = trueTime(given, tx.now);
    const at =
      place < 0
        ? within(time, mission.createdAt, null)
        : within(
            time,
            course[place - 1]?.at ?? (mission.kind === 'SCENE' ? mission.calledAt : null),
            course[place + 1]?.at ?? null,
          );
    await updateRows(tx.db, Steps, { id: stepId }, { at });
    const changes = corrected(mission, course, record, at);
    if (changes.requestedAt)
      changes.warnings = await warningsAnew({ ...context, db: tx.db }, { ...mission, ...changes });
    await updateRows(
      tx.db,
      Missions,
      { id: missionId },
      { ...changes, version: mission.version + 1 },
    );
    publish(
      tx,
      'TIME_CORRECTED',
      { missionId, missionNumber: numberOf(mission) },
      audienceOf(mission),
    );
    return { missionId };
  });
  await settleMissionNow(context, missionId);
  return outcome;
}

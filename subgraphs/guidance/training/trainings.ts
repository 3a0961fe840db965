import { randomUUID } from 'node:crypto';
import { ArrayOverlap, In, LessThan, MoreThan, type SelectQueryBuilder } from 'typeorm';
import { z } from 'zod';
import { organisationOf } from '../../../platform/access/actor.ts';
import { CLOCK_ERROR, DAY, HOUR } from '../../../platform/clock.ts';
import { lockName } from '../../../platform/database/database.ts';
import { insertRow, lockRow } from '../../../platform/database/rows.ts';
import { loadOne } from '../../../platform/graph/batch.ts';
import { page, type Connection } from '../../../platform/graph/paging.ts';
import { id, instant, isId, otherwise, parseInput, setOf, text } from '../../../platform/input.ts';
import { messages as platform } from '../../../platform/messages.ts';
import { refusal } from '../../../platform/problems.ts';
import type { Context } from '../../../platform/services.ts';
import type { WriteContext } from '../../../platform/writes/write.ts';
import type { Drill } from '../drills/tables.ts';
import { loadInstructor } from '../instructors/instructors.ts';
import type { Instructor } from '../instructors/tables.ts';
import { messages, missing } from '../messages.ts';
import type { GuidanceTrainingPayload } from '../models.ts';
import { periodOf } from '../period.ts';
import type * as Schema from '../schema.generated.ts';
import { CURRICULUM, itemOf } from './curriculum.ts';
import { DRILL_ITEM, finishedDrills, hoursOfDrill } from './drill-hours.ts';
import { Trainings, type Training } from './tables.ts';

export type Progress = Omit<Schema.GuidanceTrainingProgress, 'drills'> & { drills: Drill[] };

type Days = Parameters<typeof periodOf>[0];

const KEYS = CURRICULUM.map(({ key }) => key).join(', ');

const rules = z.object({
  item: z
    .string()
    .refine(itemOf, otherwise(platform.INVALID_VALUE(`${KEYS} のいずれか`, `one of ${KEYS}`))),
  startedAt: instant,
  endedAt: instant,
  lecturerId: id,
  participantIds: setOf(id, 100).refine((ids) => ids.length > 0, otherwise(platform.REQUIRED())),
  content: text(4000),
});

export const hoursOf = ({ startedAt, endedAt }: Training): number => (+endedAt - +startedAt) / HOUR;

export const loadTraining = loadOne<Training>(
  (training) => training.id,
  isId,
  ({ db, actor }, ids) =>
    db.findBy(Trainings, { departmentId: organisationOf(actor), id: In(ids) }),
);

function heldOn({ db, actor }: Context, days: Days): SelectQueryBuilder<Training> {
  return db
    .createQueryBuilder(Trainings, 'training')
    .where({ departmentId: organisationOf(actor) })
    .andWhere('training.started_at >= :since AND training.started_at < :until', periodOf(days));
}

export function listTrainings(
  context: Context,
  args: Schema.QueryGuidanceTrainingsArgs,
): Promise<Connection<Training>> {
  return page(heldOn(context, args), args, 'newest first');
}

export async function progressOf(
  context: Context,
  { id: accountId }: Instructor,
  days: Days,
): Promise<Progress> {
  const attended = await heldOn(context, days)
    .andWhere(':accountId = ANY(training.participant_ids)', { accountId })
    .getMany();
  const drills = await finishedDrills(context, [accountId], periodOf(days));
  let drilled = 0;
  for (const drill of drills) drilled += await hoursOfDrill(context, drill);
  const sum = (trainings: Training[]): number =>
    trainings.reduce((total, { startedAt, endedAt }) => total + (+endedAt - +startedAt), 0) / HOUR;
  const items = CURRICULUM.map((item) => {
    const inClass = sum(attended.filter(({ itemKey }) => itemKey === item.key));
    const hours = inClass + (item.key === DRILL_ITEM ? drilled : 0);
    return { item, hours, remainingHours: Math.max(0, item.hours - hours) };
  });
  const remainingHours = items.reduce((total, item) => total + item.remainingHours, 0);
  return { hours: sum(attended) + drilled, remainingHours, items, drills };
}

export async function recordTraining(
  context: WriteContext,
  input: Schema.GuidanceTrainingRecordInput,
): Promise<GuidanceTrainingPayload> {
  const { item: itemKey, content = null, ...held } = parseInput(rules, input);
  const { startedAt, endedAt, lecturerId, participantIds } = held;
  if (endedAt <= startedAt) throw refusal(messages.TIME_BEFORE('開始時刻', 'startedAt'), 'endedAt');
  if (+endedAt - +startedAt > DAY)
    throw refusal(
      platform.INVALID_VALUE('開始から 24 時間以内の時刻', 'a time within 24 hours of the start'),
      'endedAt',
    );
  if (+endedAt > +context.clock.now() + CLOCK_ERROR)
    throw refusal(messages.TIME_IN_FUTURE(), 'endedAt');
  const [lecturer, ...participants] = await Promise.all(
    [lecturerId, ...participantIds].map((each) => loadInstructor(context, each)),
  );
  if (lecturer?.qualification !== 'PARAMEDIC')
    throw refusal(messages.LECTURER_NOT_PARAMEDIC(), 'lecturerId');
  if (participants.includes(null)) throw refusal(missing.instructor, 'participantIds');
  return context.write(async ({ db, actor, now }) => {
    const departmentId = organisationOf(actor);
    await lockName(db, `guidance training ${departmentId}`);
    const clash = {
      departmentId,
      participantIds: ArrayOverlap(participantIds),
      startedAt: LessThan(endedAt),
      endedAt: MoreThan(startedAt),
    };
    if (await db.existsBy(Trainings, clash))
      throw refusal(messages.TRAINING_OVERLAPS(), 'participantIds');
    const trainingId = randomUUID();
    await insertRow(db, Trainings, {
      ...held,
      id: trainingId,
      departmentId,
      itemKey,
      content,
      recordedAt: now,
    });
    return { trainingId };
  });
}

export function deleteTraining(
  context: WriteContext,
  input: Schema.GuidanceTrainingDeleteInput,
): Promise<GuidanceTrainingPayload> {
  const { trainingId } = parseInput(z.object({ trainingId: id }), input);
  return context.write(async ({ db, actor }) => {
    const own = { id: trainingId, departmentId: organisationOf(actor) };
    await lockRow(db, Trainings, own, missing.training, 'trainingId');
    await db.delete(Trainings, own);
    return { trainingId };
  });
}

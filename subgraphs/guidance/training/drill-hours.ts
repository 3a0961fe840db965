// What drills add to a dispatcher's training.
import { And, In, IsNull, LessThan, MoreThanOrEqual, Not } from 'typeorm';
import { organisationOf } from '../../../platform/access/actor.ts';
import { HOUR } from '../../../platform/clock.ts';
import type { Context } from '../../../platform/services.ts';
import { Drills, type Drill } from '../drills/tables.ts';
import { Trainings } from './tables.ts';

/** The curriculum's item that drills count towards. */
export const DRILL_ITEM = 'simulation';

// A call takes minutes, so a drill that is longer than this was left unfinished for a while.
const LONGEST_DRILL = HOUR;

/** The finished drills that these dispatchers began in a period, oldest first. */
export function finishedDrills(
  { db, actor }: Context,
  traineeIds: string[],
  { since, until }: { since: Date; until: Date },
): Promise<Drill[]> {
  return db.find(Drills, {
    where: {
      departmentId: organisationOf(actor),
      traineeId: In(traineeIds),
      startedAt: And(MoreThanOrEqual(since), LessThan(until)),
      finishedAt: Not(IsNull()),
    },
    order: { serial: 'ASC' },
  });
}

/** A drill that began during a class which its trainee attended is already in that class's hours. */
export async function hoursOfDrill({ db }: Context, drill: Drill): Promise<number> {
  const { departmentId, traineeId, startedAt, finishedAt } = drill;
  if (!finishedAt) return 0;
  const wasInClass = await db
    .createQueryBuilder(Trainings, 'training')
    .where({ departmentId })
    .andWhere(':traineeId = ANY(training.participant_ids)', { traineeId })
    .andWhere('training.started_at <= :startedAt AND training.ended_at > :startedAt', { startedAt })
    .getExists();
  return wasInClass ? 0 : Math.min(+finishedAt - +startedAt, LONGEST_DRILL) / HOUR;
}

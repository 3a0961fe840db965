// Section 17 (2): the figures by which a service is reviewed.
import { z } from 'zod';
import { DAY, japanDate, japanMidnight, MINUTE, plus } from '../../../platform/clock.ts';
import { reference } from '../../../platform/graph/batch.ts';
import { groupBy } from '../../../platform/group-by.ts';
import { date, parseInput, requirePeriod } from '../../../platform/input.ts';
import type { Context } from '../../../platform/services.ts';
import { Missions, type Mission } from '../missions/tables.ts';
import { isAway } from '../missions/transitions.ts';
import { requirePlan } from '../plans/plans.ts';
import type * as Schema from '../schema.generated.ts';

const period = z.object({ from: date, to: date });

// A transfer that the base turned down while it was being arranged was asked for all the same.
const IN_PERIOD = `(mission.requested_at >= :start AND mission.requested_at < :end)
  OR (mission.requested_at IS NULL AND mission.status = 'DECLINED'
    AND mission.created_at >= :start AND mission.created_at < :end)`;
const askedAt = ({ requestedAt, createdAt }: Mission): Date => requestedAt ?? createdAt;

/** An operator reviews its own missions, a department its own, and a region those flown in it or from it. */
function scopeOf({ actor }: Context): string {
  if (actor.role === 'FIRE_DEPARTMENT' || actor.role === 'DISPATCHER')
    return 'mission.department_id = :organisationId';
  if (actor.role !== 'PREFECTURE' && actor.role !== 'REVIEWER')
    return 'mission.operator_id = :organisationId';
  return `(mission.prefecture_code = :prefectureCode OR mission.operator_id IN
    (SELECT organisation_id FROM platform.standings WHERE prefecture_code = :prefectureCode))`;
}

function byReason(
  missions: Mission[],
  reason: 'declineReason' | 'cancelReason' | 'abortReason',
): Schema.HeliReasonCount[] {
  return [...groupBy(missions, (mission) => mission[reason])]
    .flatMap(([name, group]) => (name ? [{ reason: name, count: group.length }] : []))
    .sort((a, b) => b.count - a.count || a.reason.localeCompare(b.reason));
}

function figuresOf(missions: Mission[]): Schema.HeliFigures {
  const count = (test: (mission: Mission) => unknown): number => missions.filter(test).length;
  const minutes = missions
    .flatMap(({ kind, calledAt, contactedAt }) =>
      kind === 'SCENE' && calledAt && contactedAt && calledAt <= contactedAt
        ? [(+contactedAt - +calledAt) / MINUTE]
        : [],
    )
    .sort((a, b) => a - b);
  const mean = (values: number[]): number | null =>
    values.length > 0
      ? Math.round((values.reduce((sum, each) => sum + each) / values.length) * 10) / 10
      : null;
  return {
    requests: missions.length,
    transfers: count(({ kind }) => kind === 'TRANSFER'),
    disasterTasks: count(({ kind }) => kind === 'DISASTER'),
    flights: count(({ tookOffAt }) => tookOffAt),
    declines: count(({ declineReason }) => declineReason),
    cancellations: count(({ cancelReason }) => cancelReason),
    cancellationsAfterTakeOff: count((mission) => mission.cancelReason && isAway(mission)),
    aborts: count(({ abortReason }) => abortReason),
    declinesByReason: byReason(missions, 'declineReason'),
    cancellationsByReason: byReason(missions, 'cancelReason'),
    abortsByReason: byReason(missions, 'abortReason'),
    timedContacts: minutes.length,
    meanCallToDoctorMinutes: mean(minutes),
    medianCallToDoctorMinutes: mean(
      minutes.slice(Math.ceil(minutes.length / 2) - 1, Math.floor(minutes.length / 2) + 1),
    ),
  };
}

export async function review(
  context: Context,
  args: Schema.QueryHeliReviewArgs,
): Promise<Schema.HeliReview> {
  const { from, to } = parseInput(period, args);
  requirePeriod(from, to);
  const { organisationId, prefectureCode } = context.actor;
  const [start, end] = [japanMidnight(from), plus(japanMidnight(to), DAY)];
  const query = context.db
    .createQueryBuilder(Missions, 'mission')
    .where(scopeOf(context), { organisationId, prefectureCode })
    .andWhere(`NOT mission.drill AND (${IN_PERIOD})`, { start, end });
  if (args.plan)
    query.andWhere('mission.plan_key = :plan', {
      plan: (await requirePlan(context, args.plan)).key,
    });
  const missions = (await query.orderBy('mission.serial').getMany()).sort(
    (a, b) => +askedAt(a) - +askedAt(b),
  );

  const months = [...groupBy(missions, (mission) => japanDate(askedAt(mission)).slice(0, 7))];
  const byDepartment = (some: Mission[], month?: string): Schema.HeliReviewRow[] =>
    [...groupBy(some, ({ departmentId }) => departmentId)].map(([id, group]) => ({
      month,
      fireDepartment: reference(id),
      figures: figuresOf(group),
    }));
  return {
    total: figuresOf(missions),
    byMonth: months.map(([month, group]) => ({ month, figures: figuresOf(group) })),
    byDepartment: byDepartment(missions),
    byMonthAndDepartment: months.flatMap(([month, group]) => byDepartment(group, month)),
  };
}

import { In } from 'typeorm';
import { z } from 'zod';
import { given } from '../../../platform/database/rows.ts';
import { loadOne } from '../../../platform/graph/batch.ts';
import { page, type Connection } from '../../../platform/graph/paging.ts';
import { between, isId, parseInput } from '../../../platform/input.ts';
import { kilometresBetween, position, positionOf, type Position } from '../../../platform/japan.ts';
import { refusal, type FieldPath } from '../../../platform/problems.ts';
import type { Context } from '../../../platform/services.ts';
import { needsCheck } from '../disasters/standing.ts';
import { planFor } from '../fleet/coverage.ts';
import { messages, missing } from '../messages.ts';
import { flightMinutesTo } from '../plans/hours.ts';
import { requirePlan } from '../plans/plans.ts';
import type * as Schema from '../schema.generated.ts';
import { LandingPoints, type LandingPoint } from './tables.ts';

// Enough to find `first` open ones among any likely number of closed ones.
const CANDIDATES = 200;

export const loadLandingPoint = loadOne<LandingPoint>(
  ({ id }) => id,
  isId,
  ({ db }, ids) => db.findBy(LandingPoints, { id: In(ids) }),
);

export function listLandingPoints(
  { db }: Context,
  args: Schema.QueryLandingPointsArgs,
): Promise<Connection<LandingPoint>> {
  const { prefectureCode, municipalityCode, search } = args;
  const query = db
    .createQueryBuilder(LandingPoints, 'point')
    .where(given<LandingPoint>({ prefectureCode, municipalityCode }));
  if (search)
    query.andWhere(
      "strpos(normalize(concat(point.name, ' ', point.name_kana), NFKC), :search) > 0",
      { search: search.normalize('NFKC').trim() },
    );
  return page(query, args, 'oldest first');
}

export async function statusOf(
  context: Context,
  point: LandingPoint,
): Promise<Schema.LandingPointStatus> {
  const { closedFrom, closedUntil, prefectureCode } = point;
  const now = context.clock.now();
  if (closedFrom && closedFrom <= now && (!closedUntil || now < closedUntil)) return 'CLOSED';
  const padId = point.hospitalId ?? point.id;
  return point.rooftop && (await needsCheck(context, { padId, prefectureCode }))
    ? 'UNCHECKED'
    : 'OPEN';
}

export async function requireUsable(
  context: Context,
  id: string,
  ...field: FieldPath
): Promise<LandingPoint> {
  const point = await loadLandingPoint(context, id);
  if (!point) throw refusal(missing.landingPoint, ...field);
  const status = await statusOf(context, point);
  if (status === 'OPEN') return point;
  throw refusal(
    status === 'CLOSED' ? messages.LANDING_POINT_CLOSED() : messages.ROOFTOP_UNCHECKED(),
    ...field,
  );
}

const search = z.object({ position, first: between(1, 20).nullish() });

export async function nearestLandingPoints(
  context: Context,
  args: Schema.QueryLandingPointsNearArgs,
): Promise<{ landingPoint: LandingPoint; distanceKm: number; flightMinutes: number | null }[]> {
  const { position: scene, first } = parseInput(search, args);
  if (!scene) return [];
  const named = args.plan ? await requirePlan(context, args.plan) : null;
  const candidates = await context.db
    .createQueryBuilder(LandingPoints, 'point')
    .where('point.latitude IS NOT NULL')
    .orderBy(
      '(point.latitude - :latitude) ^ 2 + ((point.longitude - :longitude) * cosd(:latitude)) ^ 2',
    )
    .setParameters({ ...scene })
    .limit(CANDIDATES)
    .getMany();
  const statuses = await Promise.all(candidates.map((point) => statusOf(context, point)));
  const nearest = candidates
    .filter((_, index) => args.includeUnusable || statuses[index] === 'OPEN')
    .slice(0, first ?? 5);
  return Promise.all(
    nearest.map(async (landingPoint) => {
      const place = positionOf(landingPoint) as Position;
      const plan =
        named ??
        (await planFor(context, landingPoint.municipalityCode, context.actor.organisationId));
      const distanceKm = Math.round(kilometresBetween(scene, place) * 100) / 100;
      return { landingPoint, distanceKm, flightMinutes: plan && flightMinutesTo(plan, place) };
    }),
  );
}

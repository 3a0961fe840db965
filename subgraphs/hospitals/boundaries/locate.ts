import { z } from 'zod';
import { batched } from '../../../platform/graph/batch.ts';
import { MAX_PAGE_SIZE } from '../../../platform/graph/paging.ts';
import { parseInput } from '../../../platform/input.ts';
import { position, type Position } from '../../../platform/japan.ts';
import { messages } from '../../../platform/messages.ts';
import { municipalityOf, type Municipality } from '../../../platform/municipality.ts';
import { refusal } from '../../../platform/problems.ts';
import type { Context } from '../../../platform/services.ts';
import type { QueryMunicipalitiesAtArgs, QueryMunicipalityAtArgs } from '../schema.generated.ts';

// A simplified coast leaves piers and beaches outside.
const REACH_METRES = 500;
const METRES_PER_DEGREE = 111_000;
const REACH = REACH_METRES / METRES_PER_DEGREE;
// At 46° north, a degree of longitude is 0.69 of one of latitude.
const MARGIN = REACH * 1.5;

const NEAREST = `
  SELECT nearest.code, nearest.name
  FROM unnest($1::float8[], $2::float8[]) WITH ORDINALITY AS asked (x, y, place)
  LEFT JOIN LATERAL (
    SELECT code, name
    FROM hospitals.boundaries JOIN hospitals.municipalities USING (code),
      LATERAL (SELECT point(x * scale, y) AS spot) scaled,
      LATERAL (SELECT coalesce(min(spot <-> path(hole)), spot <-> outline) AS distance
               FROM unnest(holes) hole WHERE hole @> spot) measured
    WHERE bounds && box(point(x - $4, y - $4), point(x + $4, y + $4)) AND distance <= $3
    ORDER BY distance, edition DESC, area(bounds), code LIMIT 1
  ) nearest ON true
  ORDER BY place`;

const load = batched<Municipality | null, Position>(async ({ db }, positions) => {
  const rows = await db.query<{ code: string | null; name: string }[]>(NEAREST, [
    positions.map(({ longitude }) => longitude),
    positions.map(({ latitude }) => latitude),
    REACH,
    MARGIN,
  ]);
  return rows.map(({ code, name }) => (code ? municipalityOf({ code, name }) : null));
});

const one = z.object({ position });
const several = z.object({ positions: z.array(position) });

export async function municipalityAt(
  context: Context,
  args: QueryMunicipalityAtArgs,
): Promise<Municipality | null> {
  const given = parseInput(one, args);
  return given.position && (await load(context, given.position));
}

export function municipalitiesAt(
  context: Context,
  args: QueryMunicipalitiesAtArgs,
): Promise<(Municipality | null)[]> {
  if (args.positions.length > MAX_PAGE_SIZE)
    throw refusal(messages.TOO_MANY(MAX_PAGE_SIZE), 'positions');
  const { positions } = parseInput(several, args);
  return Promise.all(positions.map(async (each) => each && (await load(context, each))));
}

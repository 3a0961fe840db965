import { batched } from '../../../platform/graph/batch.ts';
import { KM_PER_DEGREE, type Position } from '../../../platform/japan.ts';

// About an hour by ambulance.
const REACH_KM = 40;
// A city has hundreds within reach, so those known to take emergencies get places of their own.
const NEAREST = 10;
const NEAREST_EMERGENCY = 20;

// The box is what the index `hospitals_position` serves. A degree of longitude is `squeeze` of one of latitude.
export const NEARBY = `
  SELECT scene.place::integer, near.id
  FROM unnest($1::float8[], $2::float8[]) WITH ORDINALITY AS scene (latitude, longitude, place),
  LATERAL (SELECT cosd(scene.latitude) AS squeeze, ${REACH_KM / KM_PER_DEGREE}::float8 AS reach) scale,
  LATERAL (
    WITH boxed AS MATERIALIZED (
      SELECT id, serial,
        (latitude - scene.latitude) ^ 2 + ((longitude - scene.longitude) * squeeze) ^ 2 AS far
      FROM hospitals.hospitals
      WHERE archived_at IS NULL AND point(longitude, latitude) <@ box(
        point(scene.longitude - reach / squeeze, scene.latitude - reach),
        point(scene.longitude + reach / squeeze, scene.latitude + reach))
    )
    (SELECT id FROM boxed ORDER BY far, serial LIMIT ${NEAREST})
    UNION
    (SELECT id FROM boxed JOIN hospitals.profiles ON hospital_id = id
     WHERE emergency_level IS NOT NULL OR capabilities <> '{}'
     ORDER BY far, serial LIMIT ${NEAREST_EMERGENCY})
  ) near`;

/** The ids of the hospitals around a scene, whatever their prefecture; none if its position is unknown. */
export const loadNearby = batched<string[], { position: Position | null }>(
  async ({ db }, scenes) => {
    const rows = await db.query<{ place: number; id: string }[]>(NEARBY, [
      scenes.map(({ position }) => position?.latitude ?? null),
      scenes.map(({ position }) => position?.longitude ?? null),
    ]);
    const ids = scenes.map((): string[] => []);
    for (const { place, id } of rows) ids[place - 1]?.push(id);
    return ids;
  },
);

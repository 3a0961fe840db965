// Where an area's hospitals went, so that its patients can follow them once it is archived.
import type { Database } from '../../../platform/database/database.ts';
import { loadMany } from '../../../platform/graph/batch.ts';
import type { Hospital } from '../register/tables.ts';
import type { MedicalArea } from './tables.ts';

/** Call it before the hospitals are saved. */
export async function noteAreasLeft(
  db: Database,
  hospitals: readonly Pick<Hospital, 'id' | 'areaCode'>[],
): Promise<void> {
  await db.query(
    `INSERT INTO hospitals.former_areas
     SELECT stored.area_code, id FROM unnest($1::uuid[], $2::text[]) AS given (id, area_code)
     JOIN hospitals.hospitals AS stored USING (id)
     WHERE stored.area_code IS NOT NULL AND stored.area_code IS DISTINCT FROM given.area_code
     ON CONFLICT DO NOTHING`,
    [hospitals.map(({ id }) => id), hospitals.map(({ areaCode }) => areaCode)],
  );
}

export const loadSuccessors = loadMany<MedicalArea & { formerCode: string }>(
  ({ formerCode }) => formerCode,
  ({ db }, codes) =>
    db.query(
      `SELECT DISTINCT former.area_code AS "formerCode", area.code, area.serial, area.name,
              area.archived_at AS "archivedAt"
       FROM hospitals.former_areas AS former
       JOIN hospitals.hospitals AS hospital ON hospital.id = former.hospital_id
       JOIN hospitals.medical_areas AS area ON area.code = hospital.area_code
       WHERE former.area_code = ANY($1) AND hospital.archived_at IS NULL
       ORDER BY area.code`,
      [codes],
    ),
);

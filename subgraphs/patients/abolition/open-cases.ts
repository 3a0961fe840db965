import { isId } from '../../../platform/input.ts';
import type { Context } from '../../../platform/services.ts';
import type { OpenCases } from '../schema.generated.ts';

/** An administrator sees no patient, so this only counts. */
export async function countOpenCases({ db }: Context, id: string): Promise<OpenCases> {
  if (!isId(id)) return { patients: 0, incidents: 0 };
  const [counts] = await db.query<[OpenCases]>(
    `SELECT
       (SELECT count(*)::integer FROM patients.patients
        WHERE closed_at IS NULL AND NOT drill AND $1::uuid IN (crew_id, department_id, destination_id)) AS patients,
       (SELECT count(*)::integer FROM patients.incidents
        WHERE closed_at IS NULL AND NOT drill AND cardinality(active_crew_ids) > 0
          AND (department_id = $1 OR $1 = ANY(active_crew_ids))) AS incidents`,
    [id],
  );
  return counts;
}

import { loadOne, present } from '../../../platform/graph/batch.ts';
import { isId } from '../../../platform/input.ts';
import type { Context } from '../../../platform/services.ts';
import type { Patient } from '../record/tables.ts';

interface Summary {
  id: string;
  calledAt: Date | null;
  patientCount: number;
}

const load = loadOne<Summary>(
  ({ id }) => id,
  isId,
  ({ db }, ids) =>
    db.query(
      `SELECT id, called_at AS "calledAt",
              (SELECT count(*)::integer FROM patients.patients
               WHERE incident_id = incidents.id AND status <> 'CANCELLED') AS "patientCount"
       FROM patients.incidents WHERE id = ANY($1)`,
      [ids],
    ),
);

/** Seeing the patient is right enough, which is why this takes the patient and not an id. */
export function loadIncidentSummary(context: Context, { incidentId }: Patient): Promise<Summary> {
  return present(load(context, incidentId));
}

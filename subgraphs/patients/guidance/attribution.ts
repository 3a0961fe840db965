import { loadOne } from '../../../platform/graph/batch.ts';
import { isId } from '../../../platform/input.ts';
import type { Context } from '../../../platform/services.ts';
import { loadPatient } from '../record/load.ts';
import type { Patient } from '../record/tables.ts';

/**
 * Guidance that names nobody is about a patient only if there can be no other. A cancelled patient
 * counts: one who was left at the scene may well be the one who had CPR. One who was
 * registered in error is nobody.
 */
export function onlyPatients(
  { db }: Pick<Context, 'db'>,
  incidentIds: string[],
): Promise<{ incidentId: string; patientId: string }[]> {
  return db.query(
    `SELECT incident.id AS "incidentId", min(patient.id::text) AS "patientId"
     FROM patients.incidents incident JOIN patients.patients patient ON patient.incident_id = incident.id
     WHERE incident.id = ANY($1) AND NOT incident.mass_casualty
       AND patient.cancel_reason IS DISTINCT FROM 'REGISTERED_IN_ERROR'
     GROUP BY incident.id HAVING count(*) = 1`,
    [incidentIds],
  );
}

const loadOnlyPatient = loadOne<{ incidentId: string; patientId: string }>(
  ({ incidentId }) => incidentId,
  isId,
  onlyPatients,
);

export async function patientOfLog(
  context: Context,
  { incidentId, subjectId }: { incidentId: string; subjectId: string },
): Promise<Patient | null> {
  const named = subjectId !== incidentId;
  const patient = await loadPatient(
    context,
    named ? subjectId : (await loadOnlyPatient(context, incidentId))?.patientId,
  );
  // One who has been moved to another incident was not whom this call was about.
  return patient?.incidentId === incidentId ? patient : null;
}

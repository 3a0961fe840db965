import { loadMany } from '../../../platform/graph/batch.ts';
import { page, type Connection } from '../../../platform/graph/paging.ts';
import type { Context } from '../../../platform/services.ts';
import type { Incident } from '../incidents/tables.ts';
import type { CasualtyGroup } from '../models.ts';
import type { QueryMassCasualtyIncidentsArgs } from '../schema.generated.ts';
import { massCasualtyIncidents } from '../visibility.ts';

export function listMassCasualtyIncidents(
  context: Context,
  args: QueryMassCasualtyIncidentsArgs,
): Promise<Connection<Incident>> {
  const query = massCasualtyIncidents(context).andWhere('incident.drill = :drill', {
    drill: Boolean(args.drill),
  });
  return page(query, args, 'newest first');
}

/** For an incident that the caller's list gave. */
export const loadCasualtyGroups = loadMany<CasualtyGroup>(
  ({ incidentId }) => incidentId,
  ({ db }, ids) =>
    db.query(
      `SELECT incident_id AS "incidentId", triage, status IN ('DESTINATION_RECORDED', 'CONFIRMED') AS placed,
              status = 'COORDINATING' AND closed_at IS NULL AS waiting, status = 'CANCELLED' AS "notTransported",
              destination_id AS "destinationId", array_agg(number ORDER BY serial) AS numbers
       FROM patients.patients
       WHERE incident_id = ANY($1) AND cancel_reason IS DISTINCT FROM 'REGISTERED_IN_ERROR'
       GROUP BY 1, 2, 3, 4, 5, 6
       ORDER BY array_position(ARRAY['RED', 'YELLOW', 'GREEN', 'BLACK'], triage),
                waiting DESC, "notTransported", min(serial)`,
      [ids],
    ),
);

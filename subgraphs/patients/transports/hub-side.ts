import { organisationOf } from '../../../platform/access/actor.ts';
import type { Database } from '../../../platform/database/database.ts';
import type { Values } from './fields.ts';
import type { Reader } from './records.ts';

export type HubValues = Partial<Values> & { calledAt?: Date };

/** What the hub itself knows of a real patient's transport. */
export interface HubSide extends HubValues {
  id: string;
  number: string;
  crewId: string;
  registeredAt: Date;
  /** The time of the registration, unless `callIsKnown`. */
  calledAt: Date;
  callIsKnown: boolean;
  ageIsExact: boolean;
  confirmed: boolean;
  cancelled: boolean;
  erased: boolean;
  /** Values that the hub has since replaced. */
  earlier: HubValues[];
}

type Facts = Record<string, unknown>;

function withDates(facts: Facts): Facts {
  for (const name in facts) if (name.endsWith('At')) facts[name] = new Date(facts[name] as string);
  return facts;
}

/** The caller's own patients among those with these values. */
export async function findHubSides(
  { db, actor }: Reader,
  by: 'patient_id' | 'number',
  values: readonly string[],
): Promise<HubSide[]> {
  if (values.length === 0) return [];
  const rows = await db.query<{ facts: Facts; earlier: Facts[] }[]>(
    `SELECT patient_id AS id, number, crew_id AS "crewId", facts, earlier
     FROM (SELECT * FROM patients.hub_facts WHERE ${by} = ANY($1) OFFSET 0) hub
     WHERE department_id = $2`,
    [values, organisationOf(actor)],
  );
  return rows.map(
    ({ facts, earlier, ...names }) =>
      ({ ...withDates(facts), ...names, earlier: earlier.map(withDates) }) as HubSide,
  );
}

/** A patient who has lost their record is a transport of their own again, which `changedSince` must give. */
export async function noteReleased(db: Database, patientIds: readonly string[]): Promise<void> {
  if (patientIds.length === 0) return;
  await db.query(
    `UPDATE patients.hub_facts SET changed_by = pg_current_xact_id() WHERE patient_id IN
       (SELECT patient_id FROM patients.hub_facts WHERE patient_id = ANY($1)
        ORDER BY patient_id FOR NO KEY UPDATE)`,
    [patientIds],
  );
}

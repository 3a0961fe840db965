import type { Database } from '../database/database.ts';
import { prepared } from '../database/prepared.ts';
import { wake } from '../events/wakeups.ts';
import { SESSIONS_TOPIC } from './sessions.ts';

/**
 * The facts about an organisation that decide what its callers may do. Its owner sets them in the
 * transaction that changes them, so that no session keeps rights that it has lost.
 */
export interface Standing {
  organisationId: string;
  prefectureCode: string | null;
  areaCode: string | null;
  active: boolean;
}

export async function setStandings(db: Database, standings: readonly Standing[]): Promise<void> {
  await db.query(
    `INSERT INTO platform.standings
     SELECT * FROM jsonb_to_recordset($1)
       AS given ("organisationId" uuid, "prefectureCode" text, "areaCode" text, active boolean)
     ON CONFLICT (organisation_id) DO UPDATE
     SET prefecture_code = excluded.prefecture_code, area_code = excluded.area_code, active = excluded.active`,
    [JSON.stringify(standings)],
  );
  await wake(db, SESSIONS_TOPIC);
}

export function activeStandings(
  db: Database,
  filter: { organisationIds: readonly string[] } | { areaCodes: readonly string[] },
): Promise<Standing[]> {
  const [column, values] =
    'areaCodes' in filter
      ? ['area_code', filter.areaCodes]
      : ['organisation_id', filter.organisationIds];
  return db.query(
    prepared(`SELECT organisation_id AS "organisationId", prefecture_code AS "prefectureCode", area_code AS "areaCode", active
     FROM platform.standings WHERE active AND ${column} = ANY($1)`),
    [values],
  );
}

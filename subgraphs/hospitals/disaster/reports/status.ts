import type { Actor } from '../../../../platform/access/actor.ts';
import { batched } from '../../../../platform/graph/batch.ts';
import type { Context } from '../../../../platform/services.ts';
import type { Report } from '../tables.ts';
import { counting, type Counting, type Latest, type Period } from './counting.ts';
import { withoutText } from './items.ts';

/** The reports that count for a hospital. */
export type Status = Counting & { drill: boolean; version: number };

type Kind = keyof Latest;
type Row = Period &
  Pick<Report, Kind | 'hospitalId'> & { prefectureCode: string | null; version: number } & Record<
    `${Kind}At` | `${Kind}ReceivedAt`,
    Date
  > &
  Record<`${Kind}Source`, Report['source']>;

const lastOf = (kind: Kind): string => `LEFT JOIN LATERAL (
  SELECT ${kind}, reported_at AS "${kind}At", received_at AS "${kind}ReceivedAt", source AS "${kind}Source"
  FROM hospitals.disaster_reports
  WHERE hospital_id = hospital.id AND drill = $2 AND ${kind} IS NOT NULL
  ORDER BY reported_at DESC LIMIT 1) AS last_${kind} ON true`;

// The version is read with the reports, so that it can never be newer than they are.
const LATEST = `
  SELECT hospital.id AS "hospitalId", hospital.prefecture_code AS "prefectureCode",
         coalesce(mode, 'NORMAL') AS mode, since, carried_over_from AS "carriedOverFrom",
         last_urgent.*, last_detailed.*,
         (SELECT coalesce(sum(revision), 0)::integer FROM hospitals.disaster_reports
          WHERE hospital_id = hospital.id AND drill = $2) AS version
  FROM hospitals.hospitals AS hospital
  LEFT JOIN hospitals.operating_states AS state USING (prefecture_code)
  ${lastOf('urgent')} ${lastOf('detailed')}
  WHERE hospital.id = ANY($1)`;

function readsText(actor: Actor, { hospitalId, prefectureCode }: Row): boolean {
  return actor.role === 'PREFECTURE'
    ? actor.prefectureCode === prefectureCode
    : actor.organisationId === hospitalId;
}

function latestIn(actor: Actor, row: Row): Latest {
  const [urgent, detailed] = readsText(actor, row)
    ? [row.urgent, row.detailed]
    : [withoutText(row.urgent), withoutText(row.detailed)];
  const filing = (kind: Kind): Pick<Report, 'reportedAt' | 'receivedAt' | 'source'> => ({
    reportedAt: row[`${kind}At`],
    receivedAt: row[`${kind}ReceivedAt`],
    source: row[`${kind}Source`],
  });
  return {
    urgent: urgent && { ...urgent, ...filing('urgent') },
    detailed: detailed && { ...detailed, ...filing('detailed') },
  };
}

/** The hospitals' latest reports, whether they count or not, each with its prefecture's mode. */
export async function readLatest(
  { db, actor }: Pick<Context, 'db' | 'actor'>,
  hospitalIds: readonly string[],
  drill: boolean,
): Promise<Map<string, { latest: Latest; period: Period; version: number }>> {
  const rows = await db.query<Row[]>(LATEST, [hospitalIds, drill]);
  return new Map(
    rows.map((row) => [
      row.hospitalId,
      { latest: latestIn(actor, row), period: row, version: row.version },
    ]),
  );
}

const SILENT = { urgent: null, detailed: null, since: null, carriedOver: false, version: 0 };

function statusLoader(drill: boolean): (context: Context, id: string) => Promise<Status> {
  return batched(async (context, ids) => {
    const read = await readLatest(context, ids, drill);
    return ids.map((hospitalId) => {
      const found = read.get(hospitalId);
      if (!found) return { ...SILENT, drill };
      return { ...counting(found.latest, found.period, drill), drill, version: found.version };
    });
  });
}

const loadReal = statusLoader(false);
const loadDrill = statusLoader(true);

/** Free text and the contact are there only for the hospital itself and its prefecture. */
export function loadStatus(context: Context, hospitalId: string, drill: boolean): Promise<Status> {
  return (drill ? loadDrill : loadReal)(context, hospitalId);
}

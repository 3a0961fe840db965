// 支援要否 as a file states it: for the hospital, and not for one of its two reports.
import type { Database } from '../../../../platform/database/database.ts';
import { plus } from '../../../../platform/clock.ts';
import { batched } from '../../../../platform/graph/batch.ts';
import type { Context } from '../../../../platform/services.ts';
import type { Report } from '../tables.ts';
import { ACUTE_PHASE, counting, type Period } from './counting.ts';
import { partsOf, showsNeed, supportOf } from './support.ts';

export type EarlierDetails = Period &
  Pick<Report, 'detailed' | 'reportedAt' | 'receivedAt' | 'source'> & { id: string };

/** For each of these reports that has one, the last detailed report up to it, by the report's id. */
export async function readDetailsUpTo(
  db: Database,
  reportIds: readonly string[],
): Promise<Map<string, EarlierDetails>> {
  const rows = await db.query<EarlierDetails[]>(
    `SELECT report.id, earlier.*, coalesce(mode, 'NORMAL') AS mode, since, carried_over_from AS "carriedOverFrom"
     FROM hospitals.disaster_reports AS report
     JOIN hospitals.hospitals AS hospital ON hospital.id = report.hospital_id
     LEFT JOIN hospitals.operating_states AS state USING (prefecture_code)
     CROSS JOIN LATERAL (
       SELECT detailed, reported_at AS "reportedAt", received_at AS "receivedAt", source
       FROM hospitals.disaster_reports
       WHERE hospital_id = report.hospital_id AND drill = report.drill
         AND reported_at <= report.reported_at AND detailed IS NOT NULL
       ORDER BY reported_at DESC LIMIT 1) AS earlier
     WHERE report.id = ANY($1)`,
    [reportIds],
  );
  return new Map(rows.map((row) => [row.id, row]));
}

/** Null for a detailed report alone that shows no need, because it cannot take a need away. */
function statedNeed(report: Report, earlier: EarlierDetails | undefined): boolean | null {
  if (showsNeed(report.detailed ?? {})) return true;
  const { urgent } = partsOf(report);
  if (!urgent) return null;
  if (!earlier?.detailed) return supportOf({ urgent, detailed: null }) === 'NEEDED';

  const { reportedAt, receivedAt, source } = earlier;
  const detailed = { ...earlier.detailed, reportedAt, receivedAt, source };
  const latest = { urgent: { ...urgent, receivedAt: report.receivedAt }, detailed };
  const inMode = counting(latest, earlier, report.drill);
  // The hub keeps no former modes, so outside the present one the acute phase decides.
  const counted =
    inMode.since && report.receivedAt >= inMode.since
      ? inMode.detailed !== null
      : reportedAt > plus(report.reportedAt, -ACUTE_PHASE);
  return supportOf({ urgent, detailed: counted ? detailed : null }) === 'NEEDED';
}

const loadDetailsUpTo = batched<EarlierDetails | undefined, string>(async ({ db }, ids) => {
  const read = await readDetailsUpTo(db, ids);
  return ids.map((id) => read.get(id));
});

export async function loadStatedNeed(context: Context, report: Report): Promise<boolean | null> {
  return statedNeed(report, await loadDetailsUpTo(context, report.id));
}

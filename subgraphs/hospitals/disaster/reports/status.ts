import type { Actor } from '../../../../platform/access/actor.ts';
import { batched } from '../../../../platform/graph/batch.ts';
import type { Context } from '../../../../platform/services.ts';
import { ALERT_MODES } from '../modes/modes.ts';
import type { Report } from '../tables.ts';
import { withoutText } from './items.ts';
import type { Status } from './support.ts';

interface Row extends Pick<Report, 'urgent' | 'detailed'> {
  id: string;
  prefectureCode: string | null;
  since: Date | null;
  urgentAt: Date;
  detailedAt: Date;
}

// A report's time has no fraction, so in the alert's first second its arrival decides.
const latest = (part: 'urgent' | 'detailed'): string => `LEFT JOIN LATERAL (
  SELECT ${part}, reported_at AS "${part}At" FROM hospitals.disaster_reports
  WHERE hospital_id = hospital.id AND drill = $2 AND ${part} IS NOT NULL
    AND (since IS NULL OR (reported_at >= date_trunc('second', since) AND received_at >= since))
  ORDER BY reported_at DESC LIMIT 1) AS latest_${part} ON true`;

const STATUSES = `
  SELECT hospital.id, hospital.prefecture_code AS "prefectureCode", since,
         urgent, "urgentAt", detailed, "detailedAt"
  FROM hospitals.hospitals AS hospital
  LEFT JOIN hospitals.operating_states AS state
    ON state.prefecture_code = hospital.prefecture_code AND state.mode = ANY($3)
  ${latest('urgent')} ${latest('detailed')}
  WHERE hospital.id = ANY($1)`;

function readsText(actor: Actor, { id, prefectureCode }: Row): boolean {
  return actor.role === 'PREFECTURE'
    ? actor.prefectureCode === prefectureCode
    : actor.organisationId === id;
}

function statusOf(actor: Actor, row: Row | undefined, drill: boolean): Status {
  if (!row) return { drill, since: null, urgent: null, detailed: null };
  const [urgent, detailed] = readsText(actor, row)
    ? [row.urgent, row.detailed]
    : [withoutText(row.urgent), withoutText(row.detailed)];
  return {
    drill,
    since: row.since,
    urgent: urgent && { ...urgent, reportedAt: row.urgentAt },
    detailed: detailed && { ...detailed, reportedAt: row.detailedAt },
  };
}

function statusLoader(drill: boolean): (context: Context, id: string) => Promise<Status> {
  return batched(async ({ db, actor }, ids) => {
    const rows = await db.query<Row[]>(STATUSES, [ids, drill, drill ? ['DRILL'] : ALERT_MODES]);
    const byId = new Map(rows.map((row) => [row.id, row]));
    return ids.map((id) => statusOf(actor, byId.get(id), drill));
  });
}

const loadReal = statusLoader(false);
const loadDrill = statusLoader(true);

/** Free text and the contact are there only for the hospital itself and its prefecture. */
export function loadStatus(context: Context, hospitalId: string, drill: boolean): Promise<Status> {
  return (drill ? loadDrill : loadReal)(context, hospitalId);
}

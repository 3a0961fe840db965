import { membersAmong } from '../../../platform/graph/lookups.ts';
import type { Connection } from '../../../platform/graph/paging.ts';
import type { Context } from '../../../platform/services.ts';
import type { StatisticsGroup } from '../models.ts';
import type * as Schema from '../schema.generated.ts';
import { aggregate, scan, type Grouped, type Stretch } from './aggregate.ts';
import { pageOfGroups, type List } from './pages.ts';
import { questionOf, type Question } from './question.ts';

// 搬送困難事案 takes both.
const DIFFICULT = 'enquiries >= 4 AND scene >= 30';

// An unlisted destination is free text, and could hold a person's name. The OA's is shown to its own
// department, and what a crew typed to nobody.
function transportsFor({ own }: Question): string {
  const name = own.column === 'department_id' ? 'oa.destination_name' : 'NULL::text';
  return `SELECT transport.*, transport.destination_id AS hospital_id, ${name} AS hospital_name,
    oa.enquiry_minutes IS NULL AND oa.enquiries IS NOT NULL AS counted_by_oa_alone
  FROM patients.transports transport LEFT JOIN patients.oa_records oa ON oa.id = transport.record_id`;
}

// The minutes of the calls that were logged in the hub say nothing of others that the OA counts.
const MINUTES_PER_CALL = `CASE WHEN enquiry_minutes >= 0 THEN enquiry_minutes / nullif(
  CASE WHEN counted_by_oa_alone
    THEN (SELECT count(*) FROM patients.enquiries logged WHERE logged.patient_id = source.patient_id)
    ELSE enquiries END, 0) END`;

function minutes(from: string, to: string): string {
  return `CASE WHEN ${to} >= ${from} THEN date_part('epoch', ${to} - ${from}) / 60 END`;
}

function columns(members: string): string {
  return `${MINUTES_PER_CALL} AS per_call, enquiries::float8,
    ${minutes('enquiry_started_at', 'destination_decided_at')} AS selection,
    ${minutes('scene_arrived_at', 'departed_at')} AS scene,
    ${minutes('called_at', 'coalesce(handed_over_at, arrived_at)')} AS call_to_handover,
    status = 'CONFIRMED' OR hospital_id = ANY(${members}::uuid[]) AS to_member,
    patient_id IS NOT NULL AS registered, status = 'CONFIRMED' AS confirmed`;
}

// PostgreSQL sorts once for both percentiles.
function measure(column: string): string {
  return `json_build_object('count', count(${column}), 'mean', avg(${column}),
    'median', percentile_cont(0.5) WITHIN GROUP (ORDER BY ${column}),
    'percentile90', percentile_cont(0.9) WITHIN GROUP (ORDER BY ${column}))`;
}

const FIGURES = `json_build_object(
  'transports', count(*),
  'meanEnquiries', avg(enquiries),
  'meanSceneMinutes', avg(scene),
  'meanCallToHandoverMinutes', avg(call_to_handover),
  'difficultCases', count(*) FILTER (WHERE ${DIFFICULT}),
  'judgedForDifficulty', count(enquiries + scene),
  'minutesPerCall', ${measure('per_call')},
  'enquiries', ${measure('enquiries')},
  'selectionMinutes', ${measure('selection')},
  'sceneMinutes', ${measure('scene')},
  'callToHandoverMinutes', ${measure('call_to_handover')},
  'funnel', json_build_object(
    'transports', count(*),
    'toMembers', count(*) FILTER (WHERE to_member),
    'registered', count(*) FILTER (WHERE to_member AND registered),
    'confirmed', count(*) FILTER (WHERE confirmed)))`;

/** At least every destination of the period that did not confirm, without the cost of the view. */
async function destinationsOf(
  context: Context,
  { own, since, before }: Question,
): Promise<string[]> {
  const rows = await scan<{ id: string | null }>(
    context,
    (
      bind,
    ) => `SELECT DISTINCT CASE WHEN destination_id IS NOT NULL OR patient_id IS NULL THEN destination_id
        ELSE (SELECT destination_id FROM patients.patients WHERE id = oa.patient_id) END AS id
      FROM patients.oa_records oa
      WHERE ${own.column} = ${bind(own.value)}
        AND called_at >= ${bind(since)} AND called_at < ${bind(before)}
      UNION SELECT DISTINCT (facts ->> 'destinationId')::uuid FROM patients.hub_facts
      WHERE ${own.column} = ${bind(own.value)} AND facts -> 'confirmed' = 'false'
        AND listed_at >= ${bind(since)} AND listed_at < ${bind(before)}`,
  );
  return rows.flatMap(({ id }) => id ?? []);
}

async function compute(
  context: Context,
  question: Question,
  stretch: Stretch,
): Promise<Grouped<Schema.TransportStatistics>[]> {
  const members = await membersAmong(context, await destinationsOf(context, question));
  return aggregate(context, question, stretch, {
    source: () => transportsFor(question),
    columns: (bind) => columns(bind(members)),
    figures: FIGURES,
  });
}

export async function transportStatistics(
  context: Context,
  args: Schema.QueryTransportStatisticsArgs,
): Promise<Schema.TransportStatistics> {
  const question = questionOf(context.actor, args);
  const [total] = await compute(context, question, { after: null, limit: 1 });
  if (!total) throw new Error('An aggregate without groups gave no row');
  return total.figures;
}

type Breakdown = { group: StatisticsGroup; statistics: Schema.TransportStatistics };

const breakdown: List<Schema.TransportStatistics, Breakdown> = {
  name: 'transports',
  compute,
  nodeOf: (group, statistics) => ({ group, statistics }),
};

export function transportBreakdown(
  context: Context,
  args: Schema.QueryTransportBreakdownArgs,
): Promise<Connection<Breakdown>> {
  return pageOfGroups(context, breakdown, questionOf(context.actor, args), args);
}

import type { Context } from '../../../platform/services.ts';
import { periodOf } from '../period.ts';
import type * as Schema from '../schema.generated.ts';

type Counts = Omit<Schema.GuidanceStatistics, 'months' | 'bystanderCprRate'>;

const TOPICS: Record<
  Exclude<keyof Schema.GuidanceMonth, 'month' | 'total'>,
  Schema.GuidanceTopic
> = {
  cpr: 'CPR',
  choking: 'CHOKING',
  bleeding: 'BLEEDING',
  burn: 'BURN',
  amputation: 'AMPUTATION',
  febrileSeizure: 'FEBRILE_SEIZURE',
  epipen: 'EPIPEN',
  other: 'OTHER',
};

const logsOf = (column: string): string => `
  SELECT *, 'CPR' = ANY(topics) AS arrest FROM guidance.logs
  WHERE ${column} = $1 AND called_at >= $2 AND called_at < $3
    AND NOT drill AND voided_at IS NULL AND topics <> '{}'`;

function timing(name: string, column: string, condition: string): string {
  const seconds = `greatest(0, extract(epoch FROM ${column} - called_at))::float8`;
  const known = `FILTER (WHERE ${condition} AND ${column} IS NOT NULL)`;
  return `json_build_object(
    'count', count(*) ${known},
    'meanSeconds', avg(${seconds}) ${known},
    'medianSeconds', percentile_cont(0.5) WITHIN GROUP (ORDER BY ${seconds}) ${known}) AS "${name}"`;
}

const COUNTS = `count(*)::integer AS logs,
  count(*) FILTER (WHERE arrest)::integer AS "cprGuided",
  count(*) FILTER (WHERE arrest AND bystander_cpr)::integer AS "bystanderCpr",
  ${timing('toRecognition', 'recognised_at', 'arrest')},
  ${timing('toFirstCompression', 'first_compression_at', 'arrest AND bystander_cpr')}`;

const BY_TOPIC = Object.entries(TOPICS)
  .map(([name, topic]) => `count(*) FILTER (WHERE '${topic}' = ANY(topics))::integer AS "${name}"`)
  .join(', ');

// Japan's offset is written out, because the zone's history before 1952 is not a fixed nine hours.
const inJapan = (instant: string): string => `(${instant} AT TIME ZONE INTERVAL '9 hours')`;

export async function guidanceStatistics(
  { db, actor }: Context,
  days: Schema.QueryGuidanceStatisticsArgs,
): Promise<Schema.GuidanceStatistics> {
  const { since, until } = periodOf(days);
  const regional = actor.role === 'PREFECTURE' || actor.role === 'REVIEWER';
  const logs = logsOf(regional ? 'prefecture_code' : 'department_id');
  const values = [regional ? actor.prefectureCode : actor.organisationId, since, until];
  const [counts] = await db.query<[Counts]>(`SELECT ${COUNTS} FROM (${logs}) logs`, values);
  const months = await db.query<Schema.GuidanceMonth[]>(
    `SELECT to_char(first_day, 'YYYY-MM') AS month, ${BY_TOPIC}, coalesce(sum(cardinality(topics)), 0)::integer AS total
     FROM generate_series(date_trunc('month', ${inJapan('$2::timestamptz')}), ${inJapan('$3::timestamptz')} - interval '1 day', '1 month') first_day
     LEFT JOIN (${logs}) logs ON date_trunc('month', ${inJapan('called_at')}) = first_day
     GROUP BY first_day ORDER BY first_day`,
    values,
  );
  const { cprGuided, bystanderCpr } = counts;
  return { ...counts, months, bystanderCprRate: cprGuided > 0 ? bystanderCpr / cprGuided : null };
}

import type { Connection } from '../../../platform/graph/paging.ts';
import type { Context } from '../../../platform/services.ts';
import type { StatisticsGroup } from '../models.ts';
import type * as Schema from '../schema.generated.ts';
import { aggregate, type Bind } from './aggregate.ts';
import { pageOfGroups, type List } from './pages.ts';
import { questionOf, type Question } from './question.ts';

const REASONS: Schema.DeclineReason[] = [
  'BUSY',
  'NO_BEDS',
  'CANNOT_TREAT',
  'OUTSIDE_SPECIALTY',
  'NO_DOCTOR',
  'FIRST_VISIT',
  'OTHER',
];

// Taking the patient outweighs anything said, and anything said outweighs a call not picked up.
// A transport that only the OA knows is left out: it names no hospital that declined.
const LAST_WORDS = `SELECT transport.*, word.*, NULL::text AS hospital_name
  FROM patients.transports transport CROSS JOIN LATERAL (
    SELECT DISTINCT ON (hospital_id) hospital_id, result, reason FROM (
      SELECT hospital_id, result, reason, coalesce(ended_at, started_at) AS said_at, serial
      FROM patients.enquiries WHERE patient_id = transport.patient_id
      UNION ALL
      SELECT hospital_id, CASE decision WHEN 'ACCEPT' THEN 'ACCEPTED' ELSE 'DECLINED' END, reason,
        answered_at, 0
      FROM patients.hospital_answers WHERE patient_id = transport.patient_id
      UNION ALL
      SELECT transport.destination_id, 'ACCEPTED', NULL, 'infinity', 0
    ) said
    WHERE hospital_id IS NOT NULL AND result IS NOT NULL
    ORDER BY hospital_id, result = 'NO_ANSWER', said_at DESC, serial DESC
  ) word
  WHERE transport.patient_id IS NOT NULL`;

/** A hospital's patients come from any department, so they are found by the hospital first. */
function lastWordsFor({ own }: Question, bind: Bind): string {
  if (own.column !== 'hospital_id') return LAST_WORDS;
  const id = bind(own.value);
  return `${LAST_WORDS} AND transport.patient_id = ANY(ARRAY(
    SELECT patient_id FROM patients.enquiries WHERE hospital_id = ${id}
    UNION SELECT patient_id FROM patients.hospital_answers WHERE hospital_id = ${id}
    UNION SELECT id FROM patients.patients WHERE destination_id = ${id}
    UNION SELECT patient_id FROM patients.oa_records WHERE destination_id = ${id} AND patient_id IS NOT NULL))`;
}

const counted = (condition: string): string => `count(*) FILTER (WHERE ${condition})`;
const [ACCEPTED, DECLINED] = [counted("result = 'ACCEPTED'"), counted("result = 'DECLINED'")];

const FIGURES = `json_build_object(
  'accepted', ${ACCEPTED},
  'declined', ${DECLINED},
  'unanswered', ${counted("result = 'NO_ANSWER'")},
  'acceptanceRate', ${ACCEPTED}::float8 / nullif(${ACCEPTED} + ${DECLINED}, 0),
  'byReason', ARRAY[${REASONS.map((reason) => counted(`reason = '${reason}'`)).join(', ')},
    ${counted("result = 'DECLINED' AND reason IS NULL")}])`;

type Counts = Omit<Schema.AcceptanceStatistics, 'group' | 'declineReasons'>;
type Acceptance = Counts & { group: StatisticsGroup; declineReasons: Schema.DeclineCount[] };

const acceptance: List<Counts & { byReason: number[] }, Acceptance> = {
  name: 'acceptance',
  compute: (context, question, stretch) =>
    aggregate(context, question, stretch, {
      source: (bind) => lastWordsFor(question, bind),
      columns: () => 'result, reason',
      figures: FIGURES,
    }),
  nodeOf: (group, { byReason, ...counts }) => ({
    ...counts,
    group,
    declineReasons: byReason
      .map((count, index) => ({ reason: REASONS[index] ?? null, count }))
      .filter(({ count }) => count > 0)
      .sort((a, b) => b.count - a.count),
  }),
};

export function acceptanceStatistics(
  context: Context,
  args: Schema.QueryAcceptanceStatisticsArgs,
): Promise<Connection<Acceptance>> {
  const question = questionOf(context.actor, { ...args, by: [...(args.by ?? []), 'HOSPITAL'] });
  return pageOfGroups(context, acceptance, question, args);
}

// When a record of the OA and a patient of the hub may be the same transport.
import { organisationOf } from '../../../platform/access/actor.ts';
import { HOUR, MINUTE, plus } from '../../../platform/clock.ts';
import type { Values } from './fields.ts';
import { findHubSides, type HubSide } from './hub-side.ts';
import { RECORD, type OaRecord, type Reader } from './records.ts';

const CALLS_DIFFER_BY = 15 * MINUTE;
const CLOCKS_DIFFER_BY = 5 * MINUTE;
const USUAL_RUN = HOUR;
const LONGEST_RUN = 6 * HOUR;
// A birthday may fall between two reckonings of an age, and a crew's guess is only a guess.
const AGES_DIFFER_BY = { exact: 1, estimated: 20 };

export type Run = Partial<Values> & { calledAt: Date };

function endOf({ calledAt, handedOverAt, arrivedAt, returnedAt }: Run): number {
  const end = handedOverAt ?? arrivedAt ?? returnedAt ?? plus(calledAt, USUAL_RUN);
  return Math.min(Math.max(+end, +calledAt + CALLS_DIFFER_BY), +calledAt + LONGEST_RUN);
}

/** The same crew, and the same call or, where the hub knows no call, a registration during the run. */
export function fits(run: Run, patient: HubSide): boolean {
  if (run.crewId !== patient.crewId || patient.cancelled) return false;
  const later = +patient.calledAt - +run.calledAt;
  if (patient.callIsKnown) return Math.abs(later) <= CALLS_DIFFER_BY;
  return later >= -CLOCKS_DIFFER_BY && +patient.calledAt <= endOf(run);
}

export function contradicts({ sex, age }: Partial<Values>, patient: HubSide): boolean {
  const sexes = [sex, patient.sex];
  if (sexes.includes('MALE') && sexes.includes('FEMALE')) return true;
  const allowed = AGES_DIFFER_BY[patient.ageIsExact ? 'exact' : 'estimated'];
  return age != null && patient.age != null && Math.abs(age - patient.age) > allowed;
}

/** The patients who fit each run, joined or not. */
export async function findFitting<Each extends Run>(
  reader: Reader,
  all: readonly Each[],
): Promise<Map<Each, HubSide[]>> {
  const runs = all.filter(({ crewId }) => crewId);
  const fitting = new Map<Each, HubSide[]>();
  if (runs.length === 0) return fitting;
  const near = await reader.db.query<{ place: number; id: string }[]>(
    `SELECT place::integer, hub.patient_id AS id
     FROM unnest($1::uuid[], $2::float8[], $3::float8[]) WITH ORDINALITY run (crew, since, until, place)
     CROSS JOIN LATERAL (SELECT patient_id FROM patients.hub_facts WHERE crew_id = crew
       AND listed_at BETWEEN to_timestamp(since / 1000) AND to_timestamp(until / 1000)
       ORDER BY listed_at OFFSET 0) hub`,
    [
      runs.map(({ crewId }) => crewId),
      runs.map(({ calledAt }) => +calledAt - CALLS_DIFFER_BY),
      runs.map(endOf),
    ],
  );
  const ids = near.map(({ id }) => id);
  const sides = await findHubSides(reader, 'patient_id', ids);
  const patients = new Map(sides.map((patient) => [patient.id, patient]));
  for (const { place, id } of near) {
    const [run, patient] = [runs[place - 1], patients.get(id)];
    if (run && patient && fits(run, patient))
      fitting.set(run, [...(fitting.get(run) ?? []), patient]);
  }
  return fitting;
}

/** The stored records that wait for a patient and fit one of these, once for each that they fit. */
export async function findWaiting(
  { db, actor }: Reader,
  patients: readonly HubSide[],
): Promise<{ record: OaRecord; patient: HubSide }[]> {
  if (patients.length === 0) return [];
  const near = await db.query<(OaRecord & { place: number })[]>(
    `SELECT place::integer, ${RECORD}
     FROM unnest($1::uuid[], $2::float8[], $3::float8[]) WITH ORDINALITY hub (crew, since, until, place)
     CROSS JOIN LATERAL (SELECT * FROM patients.oa_records WHERE crew_id = crew AND patient_id IS NULL
       AND called_at BETWEEN to_timestamp(since / 1000) AND to_timestamp(until / 1000) OFFSET 0) oa
     WHERE oa.link IS NULL AND oa.department_id = $4`,
    [
      patients.map(({ crewId }) => crewId),
      patients.map(({ calledAt }) => +calledAt - LONGEST_RUN),
      patients.map(({ calledAt }) => +calledAt + CALLS_DIFFER_BY),
      organisationOf(actor),
    ],
  );
  return near
    .map((record) => ({ record, patient: patients[record.place - 1] as HubSide }))
    .filter(({ record, patient }) => fits(record, patient));
}

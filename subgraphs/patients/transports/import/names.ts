import { organisationOf } from '../../../../platform/access/actor.ts';
import { MAX_PAGE_SIZE } from '../../../../platform/graph/paging.ts';
import { ask } from '../../../../platform/graph/port.ts';
import { groupBy } from '../../../../platform/group-by.ts';
import { plainName } from '../../../../platform/japan.ts';
import type { Context } from '../../../../platform/services.ts';
import { ownCrews, type Crew } from '../../ports.ts';
import type { Line } from './lines.ts';

/** What a name may mean, and the one thing that it does mean, if there is one. */
export interface Meaning {
  ids: string[];
  id: string | null;
}

/** By the name as it is written in a row. */
export type Names = Record<'crews' | 'hospitals', Map<string, Meaning>>;
type Hospital = { id: string; prefectureCode: string | null; archivedAt: string | null };

/** The first of the groups that has any member decides: its only member, or none. */
function meaningOf(all: { id: string }[], ...preferred: { id: string }[][]): Meaning {
  const [first, second] = [...preferred, all].find((group) => group.length > 0) ?? [];
  return { ids: all.map(({ id }) => id), id: first && !second ? first.id : null };
}

/** No list has a crew that is out of service, but an export names it beside each of its patients. */
async function formerCrews(context: Context, lines: Line[], serving: Crew[]): Promise<Crew[]> {
  const numbers = lines.flatMap(({ number }) => number ?? []);
  if (numbers.length === 0) return [];
  const patients = await context.db.query<{ id: string }[]>(
    `SELECT DISTINCT ON (crew_id) patient_id AS id
     FROM (SELECT * FROM patients.hub_facts WHERE number = ANY($1) OFFSET 0) hub
     WHERE department_id = $2 AND crew_id <> ALL($3) LIMIT ${MAX_PAGE_SIZE}`,
    [numbers, organisationOf(context.actor), serving.map(({ id }) => id)],
  );
  if (patients.length === 0) return [];
  const { patientsByIds } = await ask<{ patientsByIds: { crew: Crew | null }[] }>(
    context,
    'query ($ids: [ID!]!) { patientsByIds(ids: $ids) { crew { id name } } }',
    { ids: patients.map(({ id }) => id) },
  );
  return patientsByIds.flatMap(({ crew }) => crew ?? []);
}

async function resolveCrews(context: Context, lines: Line[]): Promise<Names['crews']> {
  const names = new Set(lines.flatMap(({ given }) => given.crewName ?? []));
  if (names.size === 0) return new Map();
  const serving = await ownCrews(context);
  const all = [...serving, ...(await formerCrews(context, lines, serving))];
  const byName = groupBy(all, ({ name }) => plainName(name));
  return new Map(
    [...names].map((name) => {
      const crews = byName.get(plainName(name)) ?? [];
      const inService = crews.filter((crew) => serving.includes(crew));
      return [name, meaningOf(crews, inService)];
    }),
  );
}

async function resolveHospitals(context: Context, lines: Line[]): Promise<Names['hospitals']> {
  const names = [...new Set(lines.flatMap(({ given }) => given.destinationName ?? []))];
  if (names.length === 0) return new Map();
  type Data = { hospitalsByNames: { name: string; hospitals: Hospital[] }[] };
  const { hospitalsByNames } = await ask<Data>(
    context,
    'query ($names: [String!]!) { hospitalsByNames(names: $names) { name hospitals { id prefectureCode archivedAt } } }',
    { names },
  );
  // The operator's command acts for a department without a session, which would hold its prefecture.
  const [own] = await context.db.query<{ code: string | null }[]>(
    'SELECT prefecture_code AS code FROM platform.standings WHERE organisation_id = $1',
    [organisationOf(context.actor)],
  );
  const inUse = ({ archivedAt }: Hospital): boolean => !archivedAt;
  return new Map(
    hospitalsByNames.map(({ name, hospitals }) => {
      const near = hospitals.filter(({ prefectureCode }) => prefectureCode === own?.code);
      return [name, meaningOf(hospitals, near.filter(inUse), near, hospitals.filter(inUse))];
    }),
  );
}

export async function resolveNames(context: Context, lines: Line[]): Promise<Names> {
  return {
    crews: await resolveCrews(context, lines),
    hospitals: await resolveHospitals(context, lines),
  };
}

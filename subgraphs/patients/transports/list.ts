import { z } from 'zod';
import { organisationOf } from '../../../platform/access/actor.ts';
import { DAY, japanMidnight, plus } from '../../../platform/clock.ts';
import { connectionOf, pageSize, type Connection } from '../../../platform/graph/paging.ts';
import { date, instant, isId, parseInput, requirePeriod } from '../../../platform/input.ts';
import { messages } from '../../../platform/messages.ts';
import { Failure } from '../../../platform/problems.ts';
import type { Context } from '../../../platform/services.ts';
import type { QueryTransportsArgs } from '../schema.generated.ts';
import { changedAfter, snapshotOf } from './change-mark.ts';
import { findTransports, type MergedTransport } from './load.ts';
import { preferIndexes, type Reader } from './records.ts';

/** A place in the list. The time is text, because a Date would drop its microseconds. */
type Place = { at: string; id: string };

const NO_ID = '00000000-0000-0000-0000-000000000000';
// Up to this many changes are fetched and sorted. With more, the list's own order finds a page sooner.
const FEW_CHANGES = 5000;

const period = z.object({ from: date.nullish(), to: date.nullish() });

function startOf(day: string, days = 0): Place {
  return { at: plus(japanMidnight(day), days * DAY).toISOString(), id: NO_ID };
}

const cursorOf = ({ at, id }: Place): string =>
  Buffer.from(`transport ${at} ${id}`).toString('base64url');

function placeOf(cursor: string): Place {
  const [list, at = '', id] = Buffer.from(cursor, 'base64url').toString().split(' ');
  if (list === 'transport' && at.endsWith('Z') && instant.safeParse(at).success && isId(id))
    return { at, id };
  throw new Failure(400, messages.CURSOR_INVALID());
}

const OA_CHANGED = `oa.department_id = $1 AND ${changedAfter('oa.changed_by', '$7')}`;
const HUB_CHANGED = `hub.department_id = $1 AND ${changedAfter('hub.changed_by', '$7')}`;
const RECORDS = 'SELECT department_id, called_at AS at, id, patient_id FROM patients.oa_records oa';
const PATIENTS = `SELECT department_id, listed_at AS at, patient_id AS id FROM patients.hub_facts hub
  WHERE facts -> 'cancelled' = 'false'
    AND NOT EXISTS (SELECT FROM patients.oa_records WHERE patient_id = hub.patient_id OFFSET 0)`;

/** Where to look for the OA's records, and for the patients who have none. */
const SOURCES = {
  all: [RECORDS, PATIENTS],
  fewChanges: [
    `${RECORDS} WHERE ${OA_CHANGED} UNION SELECT oa.* FROM patients.hub_facts hub
       CROSS JOIN LATERAL (${RECORDS} WHERE patient_id = hub.patient_id OFFSET 0) oa WHERE ${HUB_CHANGED} OFFSET 0`,
    `${PATIENTS} AND ${HUB_CHANGED} OFFSET 0`,
  ],
  manyChanges: [
    `${RECORDS} WHERE ${OA_CHANGED} OR EXISTS (SELECT
       FROM (SELECT * FROM patients.hub_facts WHERE patient_id = oa.patient_id OFFSET 0) hub
       WHERE ${HUB_CHANGED})`,
    `${PATIENTS} AND ${HUB_CHANGED}`,
  ],
} as const;

const withPatient = (records: string): string =>
  `SELECT * FROM (${records}) record WHERE patient_id IS NOT NULL`;

async function sourcesFor(
  { db, actor }: Reader,
  snapshot?: string,
): Promise<readonly [string, string]> {
  if (!snapshot) return SOURCES.all;
  const changed = `department_id = $1 AND ${changedAfter('changed_by', '$2')}`;
  const beyond = await db.query<unknown[]>(
    `SELECT 1 FROM patients.oa_records WHERE ${changed}
     UNION ALL SELECT 1 FROM patients.hub_facts WHERE ${changed} OFFSET ${FEW_CHANGES} LIMIT 1`,
    [organisationOf(actor), snapshot],
  );
  return beyond.length > 0 ? SOURCES.manyChanges : SOURCES.fewChanges;
}

export async function listTransports(
  context: Context,
  args: QueryTransportsArgs,
): Promise<Connection<MergedTransport>> {
  const { actor } = context;
  const size = pageSize(args.first);
  const { from, to } = parseInput(period, args);
  requirePeriod(from, to);
  const first = from ? startOf(from) : { at: '-infinity', id: NO_ID };
  const after = args.after == null ? first : placeOf(args.after);
  const start = Date.parse(after.at) < Date.parse(first.at) ? first : after;
  const end = to ? startOf(to, 1) : { at: 'infinity', id: NO_ID };
  const { changedSince } = args;
  const since = changedSince == null ? [] : [await snapshotOf(context.db, changedSince)];

  return context.db.transaction('REPEATABLE READ', async (db) => {
    await preferIndexes(db);
    const [records, patients] = await sourcesFor({ db, actor }, ...since);
    // However few rows the planner expects, sorting the rest of the year for each page is wrong.
    await db.query('SET LOCAL enable_sort = off');
    const placesIn = (source: string, before: Place): Promise<Place[]> =>
      db.query(
        `SELECT to_char(at AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.US"Z"') AS at, id
         FROM (${source}) place WHERE department_id = $1 AND (at, id) > ($2, $3) AND (at, id) < ($4, $5)
           AND at <= $4
         ORDER BY place.at, id LIMIT $6`,
        [organisationOf(actor), start.at, start.id, before.at, before.id, size + 1, ...since],
      );
    const ofRecords = await placesIn(args.throughHub ? withPatient(records) : records, end);
    // Where every patient has a record, an open-ended search for one without would read them all.
    const places = [...ofRecords, ...(await placesIn(patients, ofRecords[size] ?? end))];
    places.sort((a, b) => (a.at + a.id < b.at + b.id ? -1 : 1));
    const shown = new Map(places.slice(0, size).map((place) => [place.id, place]));
    const nodes = await findTransports({ db, actor }, [...shown.keys()]);
    return connectionOf(nodes, ({ id }) => cursorOf(shown.get(id) as Place), places.length > size);
  });
}

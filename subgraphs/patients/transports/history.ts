import { japanDateTime } from '../../../platform/clock.ts';
import type { Database } from '../../../platform/database/database.ts';
import { page, type Connection, type PageArguments } from '../../../platform/graph/paging.ts';
import { idFilter } from '../../../platform/input.ts';
import type { Transaction } from '../../../platform/writes/write.ts';
import { VALUE_FIELDS } from './fields.ts';
import type { OaRecord } from './records.ts';
import { OaRevisions, type Change, type NewRevision, type OaRevision } from './tables.ts';

const TRACKED = [
  'stationCode',
  'dispatchNumber',
  'casualtyNumber',
  'patientId',
  'link',
  'calledAt',
  ...VALUE_FIELDS,
] as const;

function asText(value: OaRecord[keyof OaRecord]): string | null {
  if (value === null) return null;
  return value instanceof Date ? japanDateTime(value) : String(value);
}

export function changesBetween(before: OaRecord, after: OaRecord): Change[] {
  return TRACKED.filter((field) => before[field]?.valueOf() !== after[field]?.valueOf()).map(
    (field) => ({ field, before: asText(before[field]), after: asText(after[field]) }),
  );
}

/** A record's first values are not stored twice: each is its value still, or a later `before`. */
export function creationOf({ id, patientId, link }: OaRecord): NewRevision {
  const join = Object.entries(patientId ? { patientId, link } : {});
  const changes = join.map(([field, after]) => ({ field, before: null, after }));
  return { recordId: id, kind: 'CREATED', changes };
}

export async function saveRevisions(
  { db, actor, now }: Transaction,
  revisions: readonly NewRevision[],
): Promise<void> {
  if (revisions.length === 0) return;
  await db.query(
    `INSERT INTO patients.oa_revisions (record_id, kind, changes, at, actor_id, actor_kind)
     SELECT *, $2::timestamptz, $3::uuid, $4::text
     FROM jsonb_to_recordset($1) AS given ("recordId" uuid, kind text, changes jsonb)`,
    [JSON.stringify(revisions), now, actor.id, actor.kind],
  );
}

export async function moveHistory(db: Database, fromId: string, toId: string): Promise<void> {
  await db.update(OaRevisions, { recordId: fromId }, { recordId: toId });
}

export async function eraseHistory(db: Database, recordIds: readonly string[]): Promise<void> {
  if (recordIds.length === 0) return;
  await db.query(
    `UPDATE patients.oa_revisions SET changes = (
       SELECT jsonb_agg(CASE WHEN change ->> 'field' IN ('diagnosis', 'destinationName')
         THEN change || '{"before": null, "after": null}' ELSE change END ORDER BY place)
       FROM jsonb_array_elements(changes) WITH ORDINALITY listed (change, place))
     WHERE record_id = ANY($1)
       AND (changes @> '[{"field": "diagnosis"}]' OR changes @> '[{"field": "destinationName"}]')`,
    [recordIds],
  );
}

export function listHistory(
  db: Database,
  recordId: string | null,
  args: PageArguments,
): Promise<Connection<OaRevision>> {
  const query = db
    .createQueryBuilder(OaRevisions, 'oaRevision')
    .where({ recordId: idFilter(recordId ?? '') });
  return page(query, args, 'newest first');
}

import { organisationOf } from '../../../platform/access/actor.ts';
import { lockName, type Database } from '../../../platform/database/database.ts';
import type { Context } from '../../../platform/services.ts';
import type { Transaction } from '../../../platform/writes/write.ts';
import type { TransportDoubt, TransportLink } from '../schema.generated.ts';
import { columnOf, selectList, VALUE_FIELDS, type Values } from './fields.ts';

/** What the OA has said of a transport and the hub had not said itself. */
export interface OaRecord extends Values {
  id: string;
  /** Null while the OA has named the record by its patient number alone. */
  key: string | null;
  month: string;
  stationCode: string | null;
  dispatchNumber: string | null;
  casualtyNumber: number;
  patientId: string | null;
  patientRegisteredAt: Date | null;
  link: TransportLink | null;
  doubt: TransportDoubt | null;
  /** The patient number of a doubtful row. */
  claimedNumber: string | null;
  calledAt: Date;
  /** A record cannot be listed without a call time, so an echo of the hub's is stored, and marked. */
  calledAtEchoed: boolean;
  /** The OA named a destination outside the list, and that name has been erased. */
  destinationErased: boolean;
  receivedAt: Date;
  erasedAt: Date | null;
}

export type Reader = Pick<Context, 'db' | 'actor'>;

export const RECORD_FIELDS = [
  'id',
  'key',
  'month',
  'stationCode',
  'dispatchNumber',
  'casualtyNumber',
  'patientId',
  'patientRegisteredAt',
  'link',
  'doubt',
  'claimedNumber',
  'calledAt',
  'calledAtEchoed',
  'destinationErased',
  'receivedAt',
  'erasedAt',
  ...VALUE_FIELDS,
] as const satisfies (keyof OaRecord)[];

export const RECORD = selectList('oa', RECORD_FIELDS);

/** The planner's figures lag far behind a table that an import is filling. */
export async function preferIndexes(db: Database): Promise<void> {
  await db.query('SET LOCAL enable_seqscan = off; SET LOCAL jit = off');
}

/** Everything that writes a department's records takes turns. No crew's write takes this lock. */
export async function lockRecords(db: Database, departmentId: string): Promise<void> {
  await lockName(db, `oa records ${departmentId}`);
  await preferIndexes(db);
}

/** The caller's own records among those with these values. */
export async function findRecords(
  { db, actor }: Reader,
  by: 'id' | 'key' | 'patient_id',
  values: readonly string[],
): Promise<OaRecord[]> {
  if (values.length === 0) return [];
  // OFFSET keeps the planner from reading the whole department through one of its indexes.
  return db.query(
    `SELECT ${RECORD} FROM (SELECT * FROM patients.oa_records WHERE ${by} = ANY($1) OFFSET 0) oa
     WHERE department_id = $2`,
    [values, organisationOf(actor)],
  );
}

const TYPES: Partial<Record<keyof OaRecord, string>> = {
  id: 'uuid',
  patientId: 'uuid',
  crewId: 'uuid',
  destinationId: 'uuid',
  casualtyNumber: 'integer',
  age: 'integer',
  enquiries: 'integer',
  enquiryMinutes: 'float8',
  newborn: 'boolean',
  calledAtEchoed: 'boolean',
  destinationErased: 'boolean',
};

// A record travels as an array with its times as numbers: writing dates out is most of JSON's cost.
function rowOf(record: OaRecord): unknown[] {
  return RECORD_FIELDS.map((field) => record[field]?.valueOf() ?? null);
}

function cellOf(field: keyof OaRecord, place: number): string {
  return field.endsWith('At')
    ? `to_timestamp((given ->> ${place})::float8 / 1000)`
    : `(given ->> ${place})::${TYPES[field] ?? 'text'}`;
}

const COLUMNS = RECORD_FIELDS.map(columnOf);
const UPDATES = COLUMNS.map((column) => `${column} = excluded.${column}`);
const SAVE = `INSERT INTO patients.oa_records (department_id, prefecture_code, updated_at, ${COLUMNS.join()})
  SELECT $2, (SELECT prefecture_code FROM platform.standings WHERE organisation_id = $2), $3,
    ${RECORD_FIELDS.map(cellOf).join()}
  FROM jsonb_array_elements($1) given
  ON CONFLICT (id) DO UPDATE SET updated_at = $3, changed_by = DEFAULT, ${UPDATES.join()}`;

export async function saveRecords(tx: Transaction, records: readonly OaRecord[]): Promise<void> {
  if (records.length === 0) return;
  await tx.db.query(SAVE, [JSON.stringify(records.map(rowOf)), organisationOf(tx.actor), tx.now]);
}

export async function removeRecords(db: Database, ids: readonly string[]): Promise<void> {
  if (ids.length === 0) return;
  await db.query('DELETE FROM patients.oa_revisions WHERE record_id = ANY($1)', [ids]);
  await db.query('DELETE FROM patients.oa_records WHERE id = ANY($1)', [ids]);
}

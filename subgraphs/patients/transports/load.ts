import { isAllowed } from '../../../platform/access/actor.ts';
import { loadOne } from '../../../platform/graph/batch.ts';
import { isId } from '../../../platform/input.ts';
import type { TransportDoubt, TransportLink } from '../schema.generated.ts';
import { selectList, VALUE_FIELDS, type Values } from './fields.ts';
import type { Reader } from './records.ts';

/** A row of the view `patients.transports`. */
export interface MergedTransport extends Values {
  id: string;
  recordId: string | null;
  patientId: string | null;
  patientNumber: string | null;
  stationCode: string | null;
  dispatchNumber: string | null;
  casualtyNumber: number | null;
  listedAt: Date;
  calledAt: Date | null;
  link: TransportLink | null;
  doubt: TransportDoubt | null;
  erasedAt: Date | null;
}

const MERGED = selectList('transport', [
  'recordId',
  'patientId',
  'patientNumber',
  'stationCode',
  'dispatchNumber',
  'casualtyNumber',
  'listedAt',
  'calledAt',
  'link',
  'doubt',
  'erasedAt',
  ...VALUE_FIELDS,
]);

// One look-up for each id, so that no estimate can turn a page into a pass over the year.
const each = (condition: string): string =>
  `SELECT coalesce(record_id, patient_id) AS id, ${MERGED} FROM unnest($1::uuid[]) wanted
   CROSS JOIN LATERAL (SELECT * FROM patients.transports WHERE ${condition} OFFSET 0) transport
   WHERE department_id = $2`;

const BY_ID = `${each('record_id = wanted')} UNION ALL ${each('record_id IS NULL AND patient_id = wanted')}`;
const BY_PATIENT = each('patient_id = wanted');

async function find(
  { db, actor }: Reader,
  query: string,
  ids: readonly string[],
): Promise<MergedTransport[]> {
  if (!isAllowed(actor, { roles: ['FIRE_DEPARTMENT'], scope: 'patients:read' })) return [];
  return db.query(query, [ids, actor.organisationId]);
}

/** The caller's own transports, in the order of the ids. */
export async function findTransports(
  reader: Reader,
  ids: readonly string[],
): Promise<MergedTransport[]> {
  const found = new Map((await find(reader, BY_ID, ids)).map((row) => [row.id, row]));
  return ids.flatMap((id) => found.get(id) ?? []);
}

export const loadTransport = loadOne<MergedTransport>(({ id }) => id, isId, findTransports);

export const loadTransportOfPatient = loadOne<MergedTransport>(
  ({ patientId }) => patientId as string,
  isId,
  (context, ids) => find(context, BY_PATIENT, ids),
);

import { randomUUID } from 'node:crypto';
import { audit } from '../../../platform/access/audit.ts';
import { japanDateTime } from '../../../platform/clock.ts';
import { insertRow } from '../../../platform/database/rows.ts';
import { batched } from '../../../platform/graph/batch.ts';
import { page, type Connection, type PageArguments } from '../../../platform/graph/paging.ts';
import type { SealedColumn } from '../../../platform/keys/sealed-columns.ts';
import type { Context } from '../../../platform/services.ts';
import type { Transaction } from '../../../platform/writes/write.ts';
import type { Patient } from '../record/tables.ts';
import type { PatientEventKind } from '../schema.generated.ts';
import { seesEarlierValues } from '../visibility.ts';
import { Revisions, type Revision } from './tables.ts';

export interface FieldChange {
  field: string;
  before: string | null;
  after: string | null;
}

const placeOf = (revisionId: string): string => `revision ${revisionId}`;

export const sealedRevisions: SealedColumn = {
  table: 'patients.revisions',
  column: 'sealed',
  keys: ['id'],
  placeOf,
};

function asText(value: unknown): string | null {
  if (value == null) return null;
  if (value instanceof Date) return japanDateTime(value);
  return typeof value === 'string' ? value : JSON.stringify(value);
}

/** The fields of `changes` that differ from `record`. */
export function differences<Fields extends object>(
  record: Fields,
  changes: Partial<Fields>,
  prefix = '',
): FieldChange[] {
  return (Object.keys(changes) as (keyof Fields & string)[])
    .map((name) => ({
      field: prefix + name,
      before: asText(record[name]),
      after: asText(changes[name]),
    }))
    .filter(({ before, after }) => before !== after);
}

/** A part of the record that was added, replaced or removed, by its id. */
export function partChange(
  field: string,
  before: string | null,
  after: string | null,
): FieldChange {
  return { field, before, after };
}

export async function recordRevision(
  { db, keyring, actor, now }: Transaction,
  patient: Patient,
  kind: PatientEventKind,
  changes: FieldChange[],
): Promise<void> {
  const id = randomUUID();
  await insertRow(db, Revisions, {
    id,
    patientId: patient.id,
    version: patient.version,
    kind,
    at: now,
    actorId: actor.id,
    role: actor.role,
    fields: changes.map(({ field }) => field),
    // The erasure's own revision would otherwise keep everything that it erased.
    sealed: patient.erasedAt ? null : keyring.sealJson(changes, placeOf(id)),
  });
}

export function listRevisions(
  { db }: Context,
  { id }: Patient,
  args: PageArguments,
): Promise<Connection<Revision>> {
  return page(
    db.createQueryBuilder(Revisions, 'revision').where({ patientId: id }),
    args,
    'newest first',
  );
}

export const loadChanges = batched<FieldChange[] | null, Revision>(async (context, revisions) => {
  if (!seesEarlierValues(context.actor)) return revisions.map(() => null);
  await audit(
    context,
    'historyRead',
    revisions.map(({ patientId }) => patientId),
  );
  return revisions.map(
    ({ id, sealed }) => sealed && context.keyring.openJson<FieldChange[]>(sealed, placeOf(id)),
  );
});

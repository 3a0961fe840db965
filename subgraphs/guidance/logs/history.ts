import { randomUUID } from 'node:crypto';
import { audit } from '../../../platform/access/audit.ts';
import { japanDateTime } from '../../../platform/clock.ts';
import { insertRow } from '../../../platform/database/rows.ts';
import { batched } from '../../../platform/graph/batch.ts';
import { page, type Connection, type PageArguments } from '../../../platform/graph/paging.ts';
import type { SealedColumn } from '../../../platform/keys/sealed-columns.ts';
import type { Context } from '../../../platform/services.ts';
import type { Transaction } from '../../../platform/writes/write.ts';
import type { FieldChange } from '../schema.generated.ts';
import { Revisions, type Log, type Revision } from './tables.ts';

const placeOf = (id: string): string => `guidance revision ${id}`;

export const sealedRevisions: SealedColumn = {
  table: 'guidance.revisions',
  column: 'sealed',
  keys: ['id'],
  placeOf,
};

function shown(value: Log[keyof Log]): string | null {
  if (value instanceof Date) return japanDateTime(value);
  return value === null ? null : String(value);
}

export async function keepRevision(
  tx: Transaction,
  before: Log,
  changes: Partial<Log>,
): Promise<void> {
  const id = randomUUID();
  const fields = Object.keys(changes) as (keyof Log)[];
  const values = fields.map((field) => ({
    field,
    before: shown(before[field]),
    after: shown(changes[field] ?? null),
  }));
  await insertRow(tx.db, Revisions, {
    id,
    logId: before.id,
    version: before.version + 1,
    at: tx.now,
    actorId: tx.actor.id,
    role: tx.actor.role,
    fields,
    sealed: tx.keyring.sealJson(values, placeOf(id)),
  });
}

export function listRevisions(
  { db }: Context,
  log: Log,
  args: PageArguments,
): Promise<Connection<Revision>> {
  return page(
    db.createQueryBuilder(Revisions, 'correction').where({ logId: log.id }),
    args,
    'newest first',
  );
}

export const loadChanges = batched<FieldChange[] | null, Revision>(async (context, revisions) => {
  await audit(
    context,
    'guidanceHistoryRead',
    revisions.map(({ logId }) => logId),
  );
  return revisions.map(
    ({ id, sealed }) => sealed && context.keyring.openJson<FieldChange[]>(sealed, placeOf(id)),
  );
});

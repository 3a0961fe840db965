import type { Clock } from '../clock.ts';
import type { Database } from '../database/database.ts';
import { prepared } from '../database/prepared.ts';
import type { NewRow } from '../database/rows.ts';
import { insertFromJson, table } from '../database/table.ts';
import { together } from '../database/together.ts';
import type { ActorKind, Caller, Role } from './actor.ts';

export interface AuditEntry {
  serial: number;
  at: Date;
  action: string;
  subjectIds: string[];
  actorKind: ActorKind;
  actorId: string;
  role: Role;
  organisationId: string | null;
  requestId: string;
}

/** Append-only: a trigger refuses every other change. */
export const AuditEntries = table<AuditEntry>(
  'platform.audit_entries',
  {
    serial: 'serial',
    at: 'timestamptz',
    action: 'text',
    subjectIds: 'text[]',
    actorKind: 'text',
    actorId: 'uuid',
    role: 'text',
    organisationId: 'uuid',
    requestId: 'text',
  },
  ['serial'],
);

const APPEND = prepared(insertFromJson(AuditEntries));

const append = together<NewRow<AuditEntry>, void>(async (db, entries) => {
  await db.query(APPEND, [JSON.stringify(entries)]);
  return entries.map(() => undefined);
});

/** Await this before revealing anything, so that what cannot be audited is not shown. */
export async function audit(
  { db, clock, actor, requestId }: Caller & { db: Database; clock: Clock },
  action: string,
  subjectIds: readonly string[],
): Promise<void> {
  await append(db, {
    at: clock.now(),
    action,
    subjectIds: [...new Set(subjectIds)],
    actorKind: actor.kind,
    actorId: actor.id,
    role: actor.role,
    organisationId: actor.organisationId,
    requestId,
  });
}

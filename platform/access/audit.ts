import type { Clock } from '../clock.ts';
import type { Database } from '../database/database.ts';
import { table } from '../database/table.ts';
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

/** Await this before revealing anything, so that what cannot be audited is not shown. */
export async function audit(
  { db, clock, actor, requestId }: Caller & { db: Database; clock: Clock },
  action: string,
  subjectIds: readonly string[],
): Promise<void> {
  await db.insert(AuditEntries, {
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

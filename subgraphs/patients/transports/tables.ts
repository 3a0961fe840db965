import type { ActorKind } from '../../../platform/access/actor.ts';
import { table } from '../../../platform/database/table.ts';
import type { TransportRevisionKind } from '../schema.generated.ts';

/** As much of the table as paging needs. */
export const OaRecords = table<{ id: string; serial: number; departmentId: string }>(
  'patients.oa_records',
  { id: 'uuid', serial: 'serial', departmentId: 'uuid' },
  ['id'],
);

export interface Change {
  field: string;
  before: string | null;
  after: string | null;
}

export interface NewRevision {
  recordId: string;
  kind: TransportRevisionKind;
  changes: Change[];
}

export interface OaRevision extends NewRevision {
  serial: number;
  at: Date;
  actorId: string;
  actorKind: ActorKind;
}

export const OaRevisions = table<OaRevision>(
  'patients.oa_revisions',
  {
    recordId: 'uuid',
    serial: 'serial',
    kind: 'text',
    at: 'timestamptz',
    actorId: 'uuid',
    actorKind: 'text',
    changes: 'jsonb',
  },
  ['serial'],
);

import type { Role } from '../../../platform/access/actor.ts';
import { table } from '../../../platform/database/table.ts';
import type * as Schema from '../schema.generated.ts';

export interface Revision {
  id: string;
  serial: number;
  patientId: string;
  version: number;
  kind: Schema.PatientEventKind;
  at: Date;
  actorId: string;
  role: Role;
  fields: string[];
  /** The values before and after. They can hold a name. */
  sealed: Buffer | null;
}

export const Revisions = table<Revision>('patients.revisions', {
  id: 'uuid',
  serial: 'serial',
  patientId: 'uuid',
  version: 'integer',
  kind: 'text',
  at: 'timestamptz',
  actorId: 'uuid',
  role: 'text',
  fields: 'text[]',
  sealed: 'bytea',
});

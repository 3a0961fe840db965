import { table } from '../../../platform/database/table.ts';
import type * as Schema from '../schema.generated.ts';

export interface Grant {
  patientId: string;
  organisationId: string;
  level: Schema.AccessLevel;
  expiresAt: Date;
}

export const Grants = table<Grant>(
  'patients.grants',
  { patientId: 'uuid', organisationId: 'uuid', level: 'text', expiresAt: 'timestamptz' },
  ['patientId', 'organisationId'],
);

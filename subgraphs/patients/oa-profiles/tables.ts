import { table } from '../../../platform/database/table.ts';

export interface OaProfile {
  departmentId: string;
  name: string;
  serial: number;
  /** Text, because jsonb would lose the order of the columns. */
  json: string;
}

export const OaProfiles = table<OaProfile>(
  'patients.oa_profiles',
  { departmentId: 'uuid', name: 'text', serial: 'serial', json: 'text' },
  ['departmentId', 'name'],
);

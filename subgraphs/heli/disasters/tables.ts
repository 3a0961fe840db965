import { table, type Nullable } from '../../../platform/database/table.ts';
import type * as Schema from '../schema.generated.ts';

export interface Approval {
  id: string;
  name: string;
  prefectureCode?: string;
  approvedAt?: string;
  givenBy?: string | null;
}

export type Operation = {
  id: string;
  serial: number;
  kind: Schema.HeliOperationKind;
  status: Schema.HeliOperationStatus;
  name: string;
  planKey: string;
  operatorId: string;
  prefectureCodes: string[];
  beyondRange: boolean;
  rooftopsNeedCheck: boolean;
  approvals: Approval[];
  zones: { code: string; flightMinutes: number }[];
  departmentIds: string[];
  proposedAt: Date;
} & Nullable<{
  distanceKm: number;
  requestedBy: string;
  unrequestedBecause: string;
  startedAt: Date;
  endedAt: Date;
  erasedAt: Date;
}>;

// prettier-ignore
export const Operations = table<Operation>('heli.operations', {
  id: 'uuid', serial: 'serial', kind: 'text', status: 'text', name: 'text', planKey: 'text',
  operatorId: 'uuid', prefectureCodes: 'text[]', distanceKm: 'float8', beyondRange: 'boolean',
  rooftopsNeedCheck: 'boolean', requestedBy: 'text', unrequestedBecause: 'text', approvals: 'jsonb',
  zones: 'jsonb', departmentIds: 'uuid[]', proposedAt: 'timestamptz', startedAt: 'timestamptz',
  endedAt: 'timestamptz', erasedAt: 'timestamptz',
});

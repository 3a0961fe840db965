import { table, type Nullable } from '../../../platform/database/table.ts';
import type * as Schema from '../schema.generated.ts';

export type SafetyReport = {
  id: string;
  serial: number;
  kind: Schema.HeliSafetyKind;
  category: Schema.HeliSafetyCategory;
  operatorId: string;
  /** The organisation that filed it. */
  reporterId: string;
  drill: boolean;
  occurredAt: Date;
  filedAt: Date;
} & Nullable<{ missionId: string; description: string; measures: string; erasedAt: Date }>;

// prettier-ignore
export const SafetyReports = table<SafetyReport>('heli.safety_reports', {
  id: 'uuid', serial: 'serial', kind: 'text', category: 'text', missionId: 'uuid',
  operatorId: 'uuid', reporterId: 'uuid', drill: 'boolean', occurredAt: 'timestamptz',
  filedAt: 'timestamptz', description: 'text', measures: 'text', erasedAt: 'timestamptz',
});

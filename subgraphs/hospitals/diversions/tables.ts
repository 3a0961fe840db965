import { table } from '../../../platform/database/table.ts';
import type { ClinicalDepartment, DiversionReason } from '../schema.generated.ts';

export interface Diversion {
  id: string;
  hospitalId: string;
  department: ClinicalDepartment | null;
  reason: DiversionReason;
  note: string | null;
  reportedAt: Date;
  until: Date;
  endAnnounced: boolean;
}

export const Diversions = table<Diversion>('hospitals.diversions', {
  id: 'uuid',
  hospitalId: 'uuid',
  department: 'text',
  reason: 'text',
  note: 'text',
  reportedAt: 'timestamptz',
  until: 'timestamptz',
  endAnnounced: 'boolean',
});

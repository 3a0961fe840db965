import { table } from '../../../platform/database/table.ts';
import type { ClinicalDepartment } from '../schema.generated.ts';

export interface RotaShift {
  id: string;
  hospitalId: string;
  department: ClinicalDepartment | null;
  startsAt: Date;
  endsAt: Date;
  reportedAt: Date;
  startAnnounced: boolean;
  endAnnounced: boolean;
}

export const RotaShifts = table<RotaShift>('hospitals.rota_shifts', {
  id: 'uuid',
  hospitalId: 'uuid',
  department: 'text',
  startsAt: 'timestamptz',
  endsAt: 'timestamptz',
  reportedAt: 'timestamptz',
  startAnnounced: 'boolean',
  endAnnounced: 'boolean',
});

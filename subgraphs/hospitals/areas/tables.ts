import { table } from '../../../platform/database/table.ts';

export interface MedicalArea {
  code: string;
  serial: number;
  name: string;
  archivedAt: Date | null;
}

export const MedicalAreas = table<MedicalArea>(
  'hospitals.medical_areas',
  { code: 'text', serial: 'serial', name: 'text', archivedAt: 'timestamptz' },
  ['code'],
);

import { table } from '../../../platform/database/table.ts';

export interface Tombstone {
  patientId: string;
  hospitalId: string;
  patientNumber: string;
  version: number;
  updatedAt: Date;
}

export const Tombstones = table<Tombstone>(
  'patients.tombstones',
  {
    patientId: 'uuid',
    hospitalId: 'uuid',
    patientNumber: 'text',
    version: 'integer',
    updatedAt: 'timestamptz',
  },
  ['patientId', 'hospitalId'],
);

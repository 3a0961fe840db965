import { table } from '../../../platform/database/table.ts';
import type {
  BedKind,
  Capability,
  ClinicalDepartment,
  EmergencyLevel,
} from '../schema.generated.ts';

export interface HospitalProfile {
  hospitalId: string;
  emergencyLevel: EmergencyLevel | null;
  departments: ClinicalDepartment[] | null;
  capabilities: Capability[] | null;
  reportedAt: Date;
}

export const Profiles = table<HospitalProfile>(
  'hospitals.profiles',
  {
    hospitalId: 'uuid',
    emergencyLevel: 'text',
    departments: 'text[]',
    capabilities: 'text[]',
    reportedAt: 'timestamptz',
  },
  ['hospitalId'],
);

export interface BedCount {
  hospitalId: string;
  kind: BedKind;
  free: number;
  reportedAt: Date;
  staleAnnounced: boolean;
}

export const BedCounts = table<BedCount>(
  'hospitals.bed_counts',
  {
    hospitalId: 'uuid',
    kind: 'text',
    free: 'integer',
    reportedAt: 'timestamptz',
    staleAnnounced: 'boolean',
  },
  ['hospitalId', 'kind'],
);

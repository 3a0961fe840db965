import { table } from '../../platform/database/table.ts';
import type { AcceptanceDecision, DeclineReason } from './schema.generated.ts';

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

export interface Hospital {
  id: string;
  serial: number;
  name: string;
  nameKana: string | null;
  /** The name and its reading, normalised for searching. */
  searchText: string;
  address: string | null;
  prefectureCode: string | null;
  areaCode: string | null;
  latitude: number | null;
  longitude: number | null;
  phone: string | null;
  email: string | null;
  nationalListId: string | null;
  institutionCode: string | null;
  emisCode: string | null;
  isDisasterBase: boolean | null;
  isCriticalCareCentre: boolean | null;
  hasDmat: boolean | null;
  archivedAt: Date | null;
}

export const Hospitals = table<Hospital>('hospitals.hospitals', {
  id: 'uuid',
  serial: 'serial',
  name: 'text',
  nameKana: 'text',
  searchText: 'text',
  address: 'text',
  prefectureCode: 'text',
  areaCode: 'text',
  latitude: 'float8',
  longitude: 'float8',
  phone: 'text',
  email: 'text',
  nationalListId: 'text',
  institutionCode: 'text',
  emisCode: 'text',
  isDisasterBase: 'boolean',
  isCriticalCareCentre: 'boolean',
  hasDmat: 'boolean',
  archivedAt: 'timestamptz',
});

export interface AcceptanceAnswer {
  id: string;
  serial: number;
  patientId: string;
  hospitalId: string;
  decision: AcceptanceDecision;
  reason: DeclineReason | null;
  version: number;
  lapsed: boolean;
  answeredAt: Date;
}

export const Answers = table<AcceptanceAnswer>('hospitals.answers', {
  id: 'uuid',
  serial: 'serial',
  patientId: 'uuid',
  hospitalId: 'uuid',
  decision: 'text',
  reason: 'text',
  version: 'integer',
  lapsed: 'boolean',
  answeredAt: 'timestamptz',
});

export const tables = [MedicalAreas, Hospitals, Answers];

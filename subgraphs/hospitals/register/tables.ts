import { table } from '../../../platform/database/table.ts';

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

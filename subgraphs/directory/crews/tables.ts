import { table } from '../../../platform/database/table.ts';

export interface Crew {
  id: string;
  serial: number;
  departmentId: string;
  name: string;
  station: string | null;
  areaCodes: string[];
  archivedAt: Date | null;
}

export const Crews = table<Crew>('directory.crews', {
  id: 'uuid',
  serial: 'serial',
  departmentId: 'uuid',
  name: 'text',
  station: 'text',
  areaCodes: 'text[]',
  archivedAt: 'timestamptz',
});

export interface QrCode {
  id: string;
  serial: number;
  crewId: string;
  vehicle: string | null;
  secretHash: Buffer;
  issuedAt: Date;
  revokedAt: Date | null;
}

export const QrCodes = table<QrCode>('directory.qr_codes', {
  id: 'uuid',
  serial: 'serial',
  crewId: 'uuid',
  vehicle: 'text',
  secretHash: 'bytea',
  issuedAt: 'timestamptz',
  revokedAt: 'timestamptz',
});

export interface Device {
  id: string;
  serial: number;
  qrCodeId: string;
  name: string | null;
  openedAt: Date;
  revokedAt: Date | null;
}

export const Devices = table<Device>('directory.devices', {
  id: 'uuid',
  serial: 'serial',
  qrCodeId: 'uuid',
  name: 'text',
  openedAt: 'timestamptz',
  revokedAt: 'timestamptz',
});

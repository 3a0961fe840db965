import type { JSONWebKeySet } from 'jose';
import type { Role, Scope } from '../../platform/access/actor.ts';
import { table } from '../../platform/database/table.ts';
import type { OrganisationKind } from './schema.generated.ts';

export interface Organisation {
  id: string;
  serial: number;
  kind: OrganisationKind;
  name: string;
  prefectureCode: string;
  archivedAt: Date | null;
}

export const Organisations = table<Organisation>('directory.organisations', {
  id: 'uuid',
  serial: 'serial',
  kind: 'text',
  name: 'text',
  prefectureCode: 'text',
  archivedAt: 'timestamptz',
});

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

/** A user or a client. A deleted one keeps its row, so that the audit log can still name it. */
export interface Account {
  id: string;
  serial: number;
  kind: 'USER' | 'CLIENT';
  role: Role;
  /** A hospital's id for the roles HOSPITAL and EMR; null for ADMIN. */
  organisationId: string | null;
  name: string;
  email: string | null;
  scopes: Scope[] | null;
  secretHash: Buffer | null;
  /** A client's public keys, or where they are. */
  jwks: JSONWebKeySet | null;
  jwksUrl: string | null;
  disabled: boolean;
  createdAt: Date;
  deletedAt: Date | null;
}

export const Accounts = table<Account>('directory.accounts', {
  id: 'uuid',
  serial: 'serial',
  kind: 'text',
  role: 'text',
  organisationId: 'uuid',
  name: 'text',
  email: 'text',
  scopes: 'text[]',
  secretHash: 'bytea',
  jwks: 'jsonb',
  jwksUrl: 'text',
  disabled: 'boolean',
  createdAt: 'timestamptz',
  deletedAt: 'timestamptz',
});

export interface PhoneNumber {
  id: string;
  serial: number;
  number: string;
  label: string | null;
  crewId: string | null;
  hospitalId: string | null;
  organisationId: string | null;
}

export const PhoneNumbers = table<PhoneNumber>('directory.phone_numbers', {
  id: 'uuid',
  serial: 'serial',
  number: 'text',
  label: 'text',
  crewId: 'uuid',
  hospitalId: 'uuid',
  organisationId: 'uuid',
});

export const tables = [Organisations, Crews, QrCodes, Devices, Accounts, PhoneNumbers];

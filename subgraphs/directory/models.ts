// What resolvers hand on for each GraphQL type of the same name.
import type { Actor } from '../../platform/access/actor.ts';
import type { Account } from './tables.ts';

export type { AuditEntry } from '../../platform/access/audit.ts';
export type { Crew, Device, Organisation, PhoneNumber, QrCode } from './tables.ts';
export type Viewer = Actor;
export type User = Account;
export type Client = Account;
export type OrganisationPayload = { organisationId?: string };
export type CrewPayload = { crewId?: string };
export type QrCodePayload = { qrCodeId?: string };
export type QrCodeIssuePayload = { qrCodeId?: string; secret?: string };
export type DevicePayload = { deviceId?: string };
export type UserPayload = { accountId?: string };
export type ClientPayload = { accountId?: string };
export type ClientSecretPayload = { accountId?: string; secret?: string };
export type PhoneNumberPayload = { phoneNumberId?: string };

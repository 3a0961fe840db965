// What resolvers hand on for each GraphQL type of the same name.
import type { Actor } from '../../platform/access/actor.ts';
import type { Account } from './accounts/tables.ts';
import type { TotpEnrolment } from './schema.generated.ts';

export type { AuditEntry } from '../../platform/access/audit.ts';
export type { Organisation } from './organisations/tables.ts';
export type { Crew, Device, QrCode } from './crews/tables.ts';
export type { PhoneNumber } from './phone-numbers/tables.ts';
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

export type { OidcProvider, Passkey, SignIn } from './sign-in/tables.ts';
export type SignInMethods = { accountId: string };
export type PasskeyStartPayload = { accountId?: string; secret?: string };
export type TotpStartPayload = { accountId?: string; secret?: TotpEnrolment };
export type UserSetupLinkPayload = { accountId?: string; secret?: string; until?: number };
export type OidcProviderPayload = { providerId?: string; organisationId?: string };

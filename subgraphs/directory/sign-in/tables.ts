import { table } from '../../../platform/database/table.ts';
import type { SignInMethod, SignInOutcome } from '../schema.generated.ts';

export interface Passkey {
  id: string;
  serial: number;
  accountId: string;
  name: string;
  credentialId: string;
  publicKey: Buffer;
  /** The authenticator's count of signatures, which gives a copied key away. Synced passkeys say 0. */
  counter: number;
  createdAt: Date;
  lastUsedAt: Date | null;
}

export const Passkeys = table<Passkey>('directory.passkeys', {
  id: 'uuid',
  serial: 'serial',
  accountId: 'uuid',
  name: 'text',
  credentialId: 'text',
  publicKey: 'bytea',
  counter: 'float8',
  createdAt: 'timestamptz',
  lastUsedAt: 'timestamptz',
});

/** A password and its second factor are one row, so that there is never a password alone. */
export interface Password {
  accountId: string;
  hash: string;
  /** Sealed. */
  totpKey: Buffer;
  /** The time step of the last code used. Only a later one is accepted. */
  totpStep: number;
  setAt: Date;
}

export const Passwords = table<Password>(
  'directory.passwords',
  { accountId: 'uuid', hash: 'text', totpKey: 'bytea', totpStep: 'integer', setAt: 'timestamptz' },
  ['accountId'],
);

export interface OidcProvider {
  id: string;
  serial: number;
  organisationId: string;
  name: string;
  issuer: string;
  clientId: string;
  /** Sealed. */
  clientSecret: Buffer;
  /** An address counts as verified when the provider does not say whether it is. */
  trustsEmail: boolean;
}

export const OidcProviders = table<OidcProvider>('directory.oidc_providers', {
  id: 'uuid',
  serial: 'serial',
  organisationId: 'uuid',
  name: 'text',
  issuer: 'text',
  clientId: 'text',
  clientSecret: 'bytea',
  trustsEmail: 'boolean',
});

/** Who a user is at their organisation's provider. */
export interface OidcIdentity {
  accountId: string;
  providerId: string;
  issuer: string;
  subject: string;
  linkedAt: Date;
}

export const OidcIdentities = table<OidcIdentity>(
  'directory.oidc_identities',
  {
    accountId: 'uuid',
    providerId: 'uuid',
    issuer: 'text',
    subject: 'text',
    linkedAt: 'timestamptz',
  },
  ['accountId'],
);

export interface SignInLink {
  secretHash: Buffer;
  accountId: string;
  /** An invitation and a reset go by e-mail, and so may do less than a link that is handed over. */
  kind: 'HANDED_OVER' | 'INVITATION' | 'RESET';
  expiresAt: Date;
}

export const SignInLinks = table<SignInLink>(
  'directory.sign_in_links',
  { secretHash: 'bytea', accountId: 'uuid', kind: 'text', expiresAt: 'timestamptz' },
  ['secretHash'],
);

export interface SignIn {
  id: string;
  serial: number;
  at: Date;
  accountId: string | null;
  method: SignInMethod;
  outcome: SignInOutcome;
  address: string;
  userAgent: string | null;
}

export const SignIns = table<SignIn>('directory.sign_ins', {
  id: 'uuid',
  serial: 'serial',
  at: 'timestamptz',
  accountId: 'uuid',
  method: 'text',
  outcome: 'text',
  address: 'text',
  userAgent: 'text',
});

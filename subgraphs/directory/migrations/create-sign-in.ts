import { sqlMigration } from '../../../platform/database/migrate.ts';

export const createSignIn = sqlMigration(
  'CreateSignIn1797724800001',
  `
  CREATE TABLE directory.passkeys (
    id uuid PRIMARY KEY,
    serial bigint GENERATED ALWAYS AS IDENTITY UNIQUE,
    account_id uuid NOT NULL REFERENCES directory.accounts,
    name text NOT NULL,
    credential_id text NOT NULL CONSTRAINT passkeys_credential UNIQUE,
    public_key bytea NOT NULL,
    counter float8 NOT NULL,
    created_at timestamptz NOT NULL,
    last_used_at timestamptz
  );
  CREATE INDEX ON directory.passkeys (account_id);

  CREATE TABLE directory.passwords (
    account_id uuid PRIMARY KEY REFERENCES directory.accounts,
    hash text NOT NULL,
    totp_key bytea NOT NULL,
    totp_step integer NOT NULL,
    set_at timestamptz NOT NULL
  );

  CREATE TABLE directory.oidc_providers (
    id uuid PRIMARY KEY,
    serial bigint GENERATED ALWAYS AS IDENTITY UNIQUE,
    organisation_id uuid NOT NULL UNIQUE,
    name text NOT NULL,
    issuer text NOT NULL,
    client_id text NOT NULL,
    client_secret bytea NOT NULL,
    trusts_email boolean NOT NULL
  );

  CREATE TABLE directory.oidc_identities (
    account_id uuid PRIMARY KEY REFERENCES directory.accounts,
    provider_id uuid NOT NULL REFERENCES directory.oidc_providers,
    issuer text NOT NULL,
    subject text NOT NULL,
    linked_at timestamptz NOT NULL,
    UNIQUE (provider_id, issuer, subject)
  );

  CREATE TABLE directory.sign_in_links (
    secret_hash bytea PRIMARY KEY,
    account_id uuid NOT NULL REFERENCES directory.accounts,
    kind text NOT NULL,
    expires_at timestamptz NOT NULL
  );
  CREATE INDEX ON directory.sign_in_links (account_id);

  CREATE TABLE directory.challenges (
    hash bytea PRIMARY KEY,
    facts jsonb NOT NULL,
    expires_at timestamptz NOT NULL
  );
  CREATE INDEX ON directory.challenges (expires_at);

  CREATE TABLE directory.throttles (
    key bytea PRIMARY KEY,
    count integer NOT NULL,
    ends_at timestamptz NOT NULL
  );
  CREATE INDEX ON directory.throttles (ends_at);

  CREATE TABLE directory.sign_ins (
    id uuid PRIMARY KEY,
    serial bigint GENERATED ALWAYS AS IDENTITY UNIQUE,
    at timestamptz NOT NULL,
    account_id uuid,
    method text NOT NULL,
    outcome text NOT NULL,
    address text NOT NULL,
    user_agent text
  );
  CREATE INDEX ON directory.sign_ins (account_id, serial);
  CREATE INDEX ON directory.sign_ins (at);
  `,
);

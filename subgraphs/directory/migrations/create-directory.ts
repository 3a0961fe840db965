import { sqlMigration } from '../../../platform/database/migrate.ts';

export const createDirectory = sqlMigration(
  'CreateDirectory1797724800000',
  `
  CREATE TABLE directory.organisations (
    id uuid PRIMARY KEY,
    serial bigint GENERATED ALWAYS AS IDENTITY UNIQUE,
    kind text NOT NULL,
    name text NOT NULL,
    prefecture_code text NOT NULL,
    archived_at timestamptz
  );

  CREATE TABLE directory.crews (
    id uuid PRIMARY KEY,
    serial bigint GENERATED ALWAYS AS IDENTITY UNIQUE,
    department_id uuid NOT NULL REFERENCES directory.organisations,
    name text NOT NULL,
    station text,
    area_codes text[] NOT NULL,
    archived_at timestamptz
  );
  CREATE UNIQUE INDEX crews_name ON directory.crews (department_id, name) WHERE archived_at IS NULL;

  CREATE TABLE directory.qr_codes (
    id uuid PRIMARY KEY,
    serial bigint GENERATED ALWAYS AS IDENTITY UNIQUE,
    crew_id uuid NOT NULL REFERENCES directory.crews,
    vehicle text,
    secret_hash bytea NOT NULL UNIQUE,
    issued_at timestamptz NOT NULL,
    revoked_at timestamptz
  );
  CREATE INDEX ON directory.qr_codes (crew_id);

  CREATE TABLE directory.devices (
    id uuid PRIMARY KEY,
    serial bigint GENERATED ALWAYS AS IDENTITY UNIQUE,
    qr_code_id uuid NOT NULL REFERENCES directory.qr_codes,
    name text,
    opened_at timestamptz NOT NULL,
    revoked_at timestamptz
  );
  CREATE INDEX ON directory.devices (qr_code_id);

  CREATE TABLE directory.accounts (
    id uuid PRIMARY KEY,
    serial bigint GENERATED ALWAYS AS IDENTITY UNIQUE,
    kind text NOT NULL,
    role text NOT NULL,
    organisation_id uuid,
    name text NOT NULL,
    email text,
    scopes text[],
    secret_hash bytea,
    jwks jsonb,
    jwks_url text,
    disabled boolean NOT NULL,
    created_at timestamptz NOT NULL,
    deleted_at timestamptz,
    CHECK ((kind = 'CLIENT') = (scopes IS NOT NULL))
  );
  CREATE UNIQUE INDEX accounts_email ON directory.accounts (email) WHERE deleted_at IS NULL;
  CREATE INDEX ON directory.accounts (organisation_id);

  CREATE TABLE directory.spent_assertions (
    client_id uuid REFERENCES directory.accounts,
    jti text,
    expires_at timestamptz NOT NULL,
    PRIMARY KEY (client_id, jti)
  );

  CREATE TABLE directory.phone_numbers (
    id uuid PRIMARY KEY,
    serial bigint GENERATED ALWAYS AS IDENTITY UNIQUE,
    number text NOT NULL,
    label text,
    crew_id uuid REFERENCES directory.crews,
    hospital_id uuid,
    organisation_id uuid REFERENCES directory.organisations,
    CHECK (num_nonnulls(crew_id, hospital_id, organisation_id) = 1)
  );
  CREATE UNIQUE INDEX phone_numbers_number ON directory.phone_numbers (coalesce(crew_id, hospital_id, organisation_id), number);
  `,
);

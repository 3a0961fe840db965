import { sqlMigration } from '../../../platform/database/migrate.ts';

export const createDisaster = sqlMigration(
  'CreateDisaster1797732000000',
  `
  CREATE TABLE hospitals.operating_states (
    prefecture_code text PRIMARY KEY,
    mode text NOT NULL,
    since timestamptz,
    CHECK ((mode = 'NORMAL') = (since IS NULL))
  );

  CREATE TABLE hospitals.disaster_reports (
    id uuid PRIMARY KEY,
    serial bigint GENERATED ALWAYS AS IDENTITY UNIQUE,
    hospital_id uuid NOT NULL REFERENCES hospitals.hospitals,
    drill boolean NOT NULL,
    reported_at timestamptz NOT NULL,
    received_at timestamptz NOT NULL,
    erased_at timestamptz,
    urgent jsonb,
    detailed jsonb,
    UNIQUE (hospital_id, drill, reported_at),
    CHECK (urgent IS NOT NULL OR detailed IS NOT NULL)
  );
  CREATE INDEX ON hospitals.disaster_reports (received_at) WHERE erased_at IS NULL;

  CREATE TABLE hospitals.emis_profiles (
    prefecture_code text,
    name text,
    serial bigint GENERATED ALWAYS AS IDENTITY UNIQUE,
    columns jsonb NOT NULL,
    PRIMARY KEY (prefecture_code, name)
  );

  CALL platform.create_feed('disaster');
  `,
);

import { sqlMigration } from '../../../platform/database/migrate.ts';

export const createCapacity = sqlMigration(
  'CreateCapacity1797739200000',
  `
  CREATE INDEX hospitals_position ON hospitals.hospitals USING gist (point(longitude, latitude));

  CREATE TABLE hospitals.profiles (
    hospital_id uuid PRIMARY KEY REFERENCES hospitals.hospitals,
    emergency_level text,
    departments text[],
    capabilities text[],
    reported_at timestamptz NOT NULL
  );

  CREATE TABLE hospitals.bed_counts (
    hospital_id uuid NOT NULL REFERENCES hospitals.hospitals,
    kind text NOT NULL,
    free integer NOT NULL CHECK (free >= 0),
    reported_at timestamptz NOT NULL,
    stale_announced boolean NOT NULL,
    PRIMARY KEY (hospital_id, kind)
  );
  CREATE INDEX ON hospitals.bed_counts (reported_at) WHERE NOT stale_announced;

  CREATE TABLE hospitals.diversions (
    id uuid PRIMARY KEY,
    hospital_id uuid NOT NULL REFERENCES hospitals.hospitals,
    department text,
    reason text NOT NULL,
    note text,
    reported_at timestamptz NOT NULL,
    until timestamptz NOT NULL,
    end_announced boolean NOT NULL
  );
  CREATE INDEX ON hospitals.diversions (hospital_id, until);
  CREATE INDEX ON hospitals.diversions (until) WHERE NOT end_announced;
  CREATE INDEX ON hospitals.diversions (until) WHERE note IS NOT NULL;

  CREATE TABLE hospitals.rota_shifts (
    id uuid PRIMARY KEY,
    hospital_id uuid NOT NULL REFERENCES hospitals.hospitals,
    department text,
    starts_at timestamptz NOT NULL,
    ends_at timestamptz NOT NULL CHECK (ends_at > starts_at),
    reported_at timestamptz NOT NULL,
    start_announced boolean NOT NULL,
    end_announced boolean NOT NULL
  );
  CREATE UNIQUE INDEX ON hospitals.rota_shifts (hospital_id, starts_at, coalesce(department, ''));
  CREATE INDEX ON hospitals.rota_shifts (hospital_id, ends_at);
  CREATE INDEX ON hospitals.rota_shifts (starts_at) WHERE NOT start_announced;
  CREATE INDEX ON hospitals.rota_shifts (ends_at) WHERE NOT end_announced;

  CREATE TABLE hospitals.recent_transports (
    patient_id uuid PRIMARY KEY,
    version integer NOT NULL,
    noted_at timestamptz NOT NULL,
    hospital_id uuid REFERENCES hospitals.hospitals,
    decided_at timestamptz,
    arrived_at timestamptz,
    awaited_until timestamptz,
    severity text,
    triage text
  );
  CREATE INDEX ON hospitals.recent_transports (hospital_id, decided_at);
  CREATE INDEX ON hospitals.recent_transports (noted_at);
  CREATE INDEX ON hospitals.recent_transports (awaited_until) WHERE awaited_until IS NOT NULL;

  CREATE TABLE hospitals.recent_declines (
    patient_id uuid NOT NULL REFERENCES hospitals.recent_transports ON DELETE CASCADE,
    hospital_id uuid NOT NULL REFERENCES hospitals.hospitals,
    reason text,
    declined_at timestamptz NOT NULL,
    PRIMARY KEY (patient_id, hospital_id)
  );
  CREATE INDEX ON hospitals.recent_declines (hospital_id, declined_at);

  CREATE TABLE hospitals.ranking_weights (
    area_code text PRIMARY KEY REFERENCES hospitals.medical_areas,
    weights jsonb NOT NULL
  );

  CALL platform.create_feed('capacity');
  `,
);

import { sqlMigration } from '../../../platform/database/migrate.ts';

export const createMessaging = sqlMigration(
  'CreateMessaging1797724800000',
  `
  CREATE TABLE messaging.deliveries (
    id uuid PRIMARY KEY,
    serial bigint GENERATED ALWAYS AS IDENTITY UNIQUE,
    channel text NOT NULL,
    receiver_id uuid NOT NULL,
    cause_id uuid NOT NULL,
    organisation_id uuid NOT NULL,
    patient_id uuid,
    patient_number text,
    state text NOT NULL,
    attempts integer NOT NULL,
    remark jsonb,
    created_at timestamptz NOT NULL,
    next_attempt_at timestamptz,
    gives_up_at timestamptz NOT NULL,
    finished_at timestamptz,
    UNIQUE (receiver_id, cause_id)
  );
  CREATE INDEX ON messaging.deliveries (patient_id);
  CREATE INDEX ON messaging.deliveries (created_at) WHERE patient_id IS NULL;
  CREATE INDEX ON messaging.deliveries (organisation_id, serial);
  CREATE INDEX ON messaging.deliveries (state, serial) WHERE state IN ('PENDING', 'FAILED');

  CREATE TABLE messaging.pauses (receiver_id uuid PRIMARY KEY, until timestamptz NOT NULL);

  CREATE TABLE messaging.fhir_endpoints (
    id uuid PRIMARY KEY,
    hospital_id uuid NOT NULL UNIQUE,
    client_id uuid NOT NULL,
    url text NOT NULL,
    authentication text NOT NULL,
    sealed_credentials bytea NOT NULL,
    updated_at timestamptz NOT NULL
  );

  CREATE TABLE messaging.notices (
    id uuid PRIMARY KEY,
    serial bigint GENERATED ALWAYS AS IDENTITY,
    cause_id uuid NOT NULL,
    kind text NOT NULL,
    organisation_id uuid NOT NULL,
    crew_id uuid,
    patient_id uuid,
    patient_number text,
    mission_id uuid,
    incident_id uuid,
    text text NOT NULL,
    hospital_ids uuid[] NOT NULL,
    created_at timestamptz NOT NULL,
    dismissed_at timestamptz
  );
  CREATE UNIQUE INDEX ON messaging.notices (cause_id, kind, coalesce(crew_id, organisation_id));
  CREATE INDEX ON messaging.notices (mission_id) WHERE mission_id IS NOT NULL;
  CREATE INDEX ON messaging.notices (patient_id);
  CREATE INDEX ON messaging.notices (created_at) WHERE patient_id IS NULL;
  CREATE INDEX ON messaging.notices (organisation_id, serial);
  CREATE INDEX ON messaging.notices (crew_id, serial);

  CREATE TABLE messaging.policies (
    area_code text PRIMARY KEY,
    reach text NOT NULL,
    hospitals_at_once integer NOT NULL,
    widen_after_seconds integer NOT NULL,
    includes_complaint boolean NOT NULL
  );

  CREATE TABLE messaging.outbox (
    id uuid PRIMARY KEY,
    serial bigint GENERATED ALWAYS AS IDENTITY,
    owner_id uuid NOT NULL,
    patient_id uuid,
    "to" text NOT NULL,
    text text NOT NULL,
    created_at timestamptz NOT NULL
  );
  CREATE INDEX ON messaging.outbox (owner_id, serial);
  CREATE INDEX ON messaging.outbox (patient_id);
  CREATE INDEX ON messaging.outbox (created_at) WHERE patient_id IS NULL;

  CREATE TABLE messaging.webhooks (
    id uuid PRIMARY KEY,
    serial bigint GENERATED ALWAYS AS IDENTITY,
    organisation_id uuid NOT NULL,
    client_id uuid NOT NULL,
    url text NOT NULL,
    sealed_key bytea NOT NULL,
    created_at timestamptz NOT NULL
  );
  CREATE INDEX ON messaging.webhooks (organisation_id);

  CALL platform.create_feed('notices');
  `,
);

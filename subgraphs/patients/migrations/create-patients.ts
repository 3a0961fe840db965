import { sqlMigration } from '../../../platform/database/migrate.ts';

export const createPatients = sqlMigration(
  'CreatePatients1797724800000',
  `
  CREATE TABLE patients.incidents (
    id uuid PRIMARY KEY,
    serial bigint GENERATED ALWAYS AS IDENTITY,
    department_id uuid NOT NULL,
    prefecture_code text,
    drill boolean NOT NULL,
    mass_casualty boolean NOT NULL,
    crew_ids uuid[] NOT NULL,
    active_crew_ids uuid[] NOT NULL,
    version integer NOT NULL,
    opened_at timestamptz NOT NULL,
    dispatched_at timestamptz,
    opening_crew_id uuid,
    posted_number text,
    posted_call_time timestamptz,
    posted_crew_ids uuid[] NOT NULL DEFAULT '{}',
    called_at timestamptz,
    call_text text,
    patient_age integer,
    patient_sex text,
    address text,
    latitude float8,
    longitude float8,
    municipality_code text,
    municipality_name text,
    closed_at timestamptz,
    erased_at timestamptz
  );
  CREATE INDEX ON patients.incidents (department_id, serial);
  CREATE INDEX ON patients.incidents (department_id, serial) WHERE drill;
  CREATE INDEX ON patients.incidents (department_id, opened_at) WHERE closed_at IS NULL;
  CREATE INDEX ON patients.incidents (department_id, closed_at);
  CREATE INDEX ON patients.incidents (department_id, posted_number) WHERE posted_number IS NOT NULL;
  CREATE INDEX ON patients.incidents (prefecture_code, serial) WHERE mass_casualty;
  CREATE INDEX ON patients.incidents (opened_at) WHERE erased_at IS NULL;

  CREATE TABLE patients.patients (
    id uuid PRIMARY KEY,
    serial bigint GENERATED ALWAYS AS IDENTITY,
    number text NOT NULL
      GENERATED ALWAYS AS ('PA-' || lpad(serial::text, greatest(6, length(serial::text)), '0')) STORED,
    incident_id uuid NOT NULL REFERENCES patients.incidents,
    department_id uuid NOT NULL,
    crew_id uuid NOT NULL,
    device_id uuid NOT NULL,
    drill boolean NOT NULL,
    status text NOT NULL,
    version integer NOT NULL,
    registered_at timestamptz NOT NULL,
    updated_at timestamptz NOT NULL,
    stale boolean NOT NULL DEFAULT false,
    area_codes text[] NOT NULL,
    asked_hospital_ids uuid[] NOT NULL DEFAULT '{}',
    cardiac_arrest boolean NOT NULL DEFAULT false,
    needs text[] NOT NULL DEFAULT '{}',
    vehicle text,
    exact_age integer,
    newborn boolean,
    estimated_age integer,
    sex text,
    complaint text,
    circumstances text,
    triage text,
    severity text,
    medical_history text,
    medication text,
    allergies text,
    family_doctor text,
    family_hospital_id uuid,
    daily_living text,
    residence text,
    companion text,
    address text,
    latitude float8,
    longitude float8,
    municipality_code text,
    municipality_name text,
    destination_id uuid,
    unlisted_destination text,
    cancel_reason text,
    scene_arrived_at timestamptz,
    contacted_at timestamptz,
    destination_decided_at timestamptz,
    confirmed_at timestamptz,
    departed_at timestamptz,
    arrived_at timestamptz,
    handed_over_at timestamptz,
    diagnosis text,
    outcome_severity text,
    disposition text,
    outcome_recorded_at timestamptz,
    closed_at timestamptz,
    expired_at timestamptz,
    erased_at timestamptz,
    CHECK (status <> 'CONFIRMED' OR destination_id IS NOT NULL),
    CHECK (status IN ('CONFIRMED', 'DESTINATION_RECORDED') OR destination_id IS NULL)
  );
  CREATE INDEX ON patients.patients (incident_id);
  CREATE INDEX ON patients.patients (department_id, serial);
  CREATE INDEX ON patients.patients (department_id, serial) WHERE drill;
  CREATE INDEX ON patients.patients (destination_id, serial);
  CREATE INDEX ON patients.patients (destination_id, updated_at) WHERE status = 'CONFIRMED';
  CREATE INDEX ON patients.patients (crew_id, closed_at);
  -- What boards and chores read stays as small as two days of patients, however many are stored.
  CREATE INDEX ON patients.patients (registered_at) WHERE status = 'COORDINATING';
  CREATE INDEX ON patients.patients USING gin (area_codes, asked_hospital_ids)
    WITH (fastupdate = off) WHERE status = 'COORDINATING' AND closed_at IS NULL;
  CREATE INDEX ON patients.patients (destination_id, registered_at);
  CREATE INDEX ON patients.patients (department_id, serial) WHERE closed_at IS NULL;
  CREATE INDEX ON patients.patients (registered_at) WHERE expired_at IS NULL;
  CREATE INDEX ON patients.patients (registered_at) WHERE erased_at IS NULL;

  CREATE TABLE patients.identities (
    patient_id uuid PRIMARY KEY REFERENCES patients.patients,
    sealed bytea NOT NULL
  );

  CREATE TABLE patients.vitals (
    id uuid PRIMARY KEY,
    serial bigint GENERATED ALWAYS AS IDENTITY,
    patient_id uuid NOT NULL REFERENCES patients.patients,
    measured_at timestamptz NOT NULL,
    recorded_at timestamptz NOT NULL,
    retracted_at timestamptz,
    jcs integer,
    gcs_eye integer,
    gcs_verbal integer,
    gcs_motor integer,
    respiratory_rate integer,
    pulse integer,
    systolic integer,
    diastolic integer,
    temperature float8,
    spo2 integer
  );
  CREATE INDEX ON patients.vitals (patient_id);

  CREATE TABLE patients.attachments (
    id uuid PRIMARY KEY,
    serial bigint GENERATED ALWAYS AS IDENTITY,
    patient_id uuid NOT NULL REFERENCES patients.patients,
    kind text NOT NULL,
    is_document boolean NOT NULL,
    content_type text NOT NULL,
    byte_size integer NOT NULL,
    width integer,
    height integer,
    uploaded_at timestamptz NOT NULL
  );
  CREATE INDEX ON patients.attachments (patient_id);

  CREATE TABLE patients.attachment_contents (
    attachment_id uuid REFERENCES patients.attachments ON DELETE CASCADE,
    variant text,
    sealed bytea NOT NULL,
    PRIMARY KEY (attachment_id, variant)
  );
  -- Ciphertext does not compress.
  ALTER TABLE patients.attachment_contents ALTER sealed SET STORAGE EXTERNAL;

  CREATE TABLE patients.enquiries (
    id uuid PRIMARY KEY,
    serial bigint GENERATED ALWAYS AS IDENTITY,
    patient_id uuid NOT NULL REFERENCES patients.patients,
    hospital_id uuid,
    unlisted_hospital text,
    started_at timestamptz NOT NULL,
    ended_at timestamptz,
    result text,
    reason text
  );
  CREATE INDEX ON patients.enquiries (patient_id);
  CREATE INDEX ON patients.enquiries (hospital_id);

  CREATE TABLE patients.revisions (
    id uuid PRIMARY KEY,
    serial bigint GENERATED ALWAYS AS IDENTITY,
    patient_id uuid NOT NULL REFERENCES patients.patients,
    version integer NOT NULL,
    kind text NOT NULL,
    at timestamptz NOT NULL,
    actor_id uuid NOT NULL,
    role text NOT NULL,
    fields text[] NOT NULL,
    sealed bytea,
    UNIQUE (patient_id, version)
  );

  CREATE TABLE patients.grants (
    patient_id uuid REFERENCES patients.patients,
    organisation_id uuid,
    level text NOT NULL,
    expires_at timestamptz NOT NULL,
    PRIMARY KEY (patient_id, organisation_id)
  );
  CREATE INDEX ON patients.grants (organisation_id, expires_at);

  CREATE TABLE patients.emr_clocks (hospital_id uuid PRIMARY KEY, latest timestamptz NOT NULL);

  CREATE TABLE patients.tombstones (
    patient_id uuid REFERENCES patients.patients,
    hospital_id uuid,
    patient_number text NOT NULL,
    version integer NOT NULL,
    updated_at timestamptz NOT NULL,
    PRIMARY KEY (patient_id, hospital_id)
  );
  CREATE INDEX ON patients.tombstones (hospital_id, updated_at);

  CALL platform.create_feed('patients');
  CALL platform.create_feed('incidents');
  `,
);

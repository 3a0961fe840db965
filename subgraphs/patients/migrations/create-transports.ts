import { sqlMigration } from '../../../platform/database/migrate.ts';

export const createTransports = sqlMigration(
  'CreateTransports1797724900000',
  `
  CREATE TABLE patients.oa_records (
    id uuid PRIMARY KEY,
    serial bigint GENERATED ALWAYS AS IDENTITY,
    department_id uuid NOT NULL,
    prefecture_code text,
    -- Department, month, station, dispatch and casualty in one column: a look-up then has one index to
    -- choose, whatever the planner believes of a table that an import is filling.
    key text UNIQUE,
    month text NOT NULL,
    station_code text,
    dispatch_number text,
    casualty_number integer NOT NULL,
    patient_id uuid REFERENCES patients.patients,
    patient_registered_at timestamptz,
    link text,
    doubt text,
    claimed_number text,
    crew_id uuid,
    crew_name text,
    accident_type text,
    called_at timestamptz NOT NULL,
    called_at_echoed boolean NOT NULL DEFAULT false,
    dispatched_at timestamptz,
    scene_arrived_at timestamptz,
    contacted_at timestamptz,
    enquiry_started_at timestamptz,
    destination_decided_at timestamptz,
    departed_at timestamptz,
    arrived_at timestamptz,
    handed_over_at timestamptz,
    returned_at timestamptz,
    sex text,
    age integer,
    newborn boolean,
    diagnosis text,
    severity text,
    destination_id uuid,
    destination_name text,
    destination_erased boolean NOT NULL DEFAULT false,
    enquiries integer,
    enquiry_minutes float8,
    received_at timestamptz NOT NULL,
    updated_at timestamptz NOT NULL,
    erased_at timestamptz,
    changed_by xid8 NOT NULL DEFAULT pg_current_xact_id()
  );
  CREATE UNIQUE INDEX ON patients.oa_records (patient_id) WHERE patient_id IS NOT NULL;
  CREATE INDEX ON patients.oa_records (department_id, called_at, id);
  CREATE INDEX ON patients.oa_records (prefecture_code, called_at);
  CREATE INDEX ON patients.oa_records (department_id, changed_by);
  CREATE INDEX ON patients.oa_records (crew_id, called_at) WHERE patient_id IS NULL AND crew_id IS NOT NULL;
  CREATE INDEX ON patients.oa_records (destination_id) WHERE patient_id IS NOT NULL;
  CREATE INDEX ON patients.oa_records (department_id, serial) WHERE doubt IS NOT NULL;
  CREATE INDEX ON patients.oa_records (crew_name, department_id, updated_at)
    WHERE crew_id IS NULL AND crew_name IS NOT NULL;
  CREATE INDEX ON patients.oa_records (destination_name, department_id, updated_at)
    WHERE destination_id IS NULL AND destination_name IS NOT NULL;
  CREATE INDEX ON patients.oa_records (least(received_at, patient_registered_at)) WHERE erased_at IS NULL;

  -- No foreign key: its check would keep the plan that it made while oa_records was nearly empty.
  CREATE TABLE patients.oa_revisions (
    record_id uuid,
    serial bigint GENERATED ALWAYS AS IDENTITY,
    kind text NOT NULL,
    at timestamptz NOT NULL,
    actor_id uuid NOT NULL,
    actor_kind text NOT NULL,
    changes jsonb NOT NULL,
    PRIMARY KEY (record_id, serial)
  );

  -- Records that were deleted after their erasure. Importing one again must not bring its text back.
  CREATE TABLE patients.oa_erased_keys (key text PRIMARY KEY);

  CREATE VIEW patients.hub_transports AS
  SELECT patient.*, incident.prefecture_code,
    coalesce(incident.called_at, patient.registered_at) AS listed_at, incident.called_at,
    calls.first_at, calls.count, calls.minutes
  FROM patients.patients patient
  JOIN patients.incidents incident ON incident.id = patient.incident_id
  CROSS JOIN LATERAL (
    SELECT min(started_at) AS first_at, nullif(count(*), 0)::integer AS count,
      CASE WHEN count(ended_at) = count(*)
        THEN extract(epoch FROM sum(ended_at - started_at))::float8 / 60 END AS minutes
    FROM patients.enquiries WHERE patient_id = patient.id
  ) calls;
  `,
);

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

  -- Every transport once, with each field from the side that wins it. Filters on the department, the
  -- prefecture and the call time reach both halves.
  CREATE VIEW patients.transports AS
  SELECT oa.id AS record_id, oa.patient_id, hub.number AS patient_number, hub.status,
    oa.department_id, oa.prefecture_code,
    oa.station_code, oa.dispatch_number, oa.casualty_number,
    coalesce(oa.crew_id, hub.crew_id) AS crew_id, oa.crew_name, oa.accident_type,
    oa.called_at AS listed_at,
    CASE WHEN oa.called_at_echoed THEN hub.called_at ELSE oa.called_at END AS called_at, oa.dispatched_at,
    coalesce(oa.scene_arrived_at, hub.scene_arrived_at) AS scene_arrived_at,
    coalesce(oa.contacted_at, hub.contacted_at) AS contacted_at,
    coalesce(oa.enquiry_started_at, hub.first_at) AS enquiry_started_at,
    coalesce(oa.destination_decided_at, hub.destination_decided_at) AS destination_decided_at,
    coalesce(oa.departed_at, hub.departed_at) AS departed_at,
    coalesce(oa.arrived_at, hub.arrived_at) AS arrived_at,
    coalesce(oa.handed_over_at, hub.handed_over_at) AS handed_over_at,
    oa.returned_at,
    coalesce(oa.sex, hub.sex) AS sex,
    coalesce(oa.age, hub.exact_age, hub.estimated_age) AS age,
    coalesce(oa.newborn, hub.newborn) AS newborn,
    coalesce(hub.diagnosis, oa.diagnosis) AS diagnosis,
    coalesce(hub.outcome_severity, oa.severity) AS severity,
    CASE WHEN hub.status = 'CONFIRMED'
        OR oa.destination_id IS NULL AND oa.destination_name IS NULL AND NOT oa.destination_erased
      THEN hub.destination_id ELSE oa.destination_id END AS destination_id,
    CASE WHEN hub.status = 'CONFIRMED' AND hub.destination_id IS DISTINCT FROM oa.destination_id THEN NULL
      ELSE coalesce(oa.destination_name, hub.unlisted_destination) END AS destination_name,
    coalesce(oa.enquiries, hub.count) AS enquiries,
    coalesce(oa.enquiry_minutes, hub.minutes) AS enquiry_minutes,
    greatest(oa.updated_at, hub.updated_at) AS updated_at,
    oa.link, oa.doubt, coalesce(oa.erased_at, hub.erased_at) AS erased_at
  FROM patients.oa_records oa LEFT JOIN patients.hub_transports hub ON hub.id = oa.patient_id
  UNION ALL
  SELECT NULL::uuid, id, number, status, department_id, prefecture_code,
    NULL::text, NULL::text, NULL::integer, crew_id, NULL::text, NULL::text,
    listed_at, called_at, NULL::timestamptz, scene_arrived_at, contacted_at, first_at, destination_decided_at,
    departed_at, arrived_at, handed_over_at, NULL::timestamptz, sex, coalesce(exact_age, estimated_age), newborn,
    diagnosis, outcome_severity, destination_id, unlisted_destination, count, minutes, updated_at,
    NULL::text, NULL::text, erased_at
  FROM patients.hub_transports hub
  WHERE NOT drill AND status <> 'CANCELLED'
    AND NOT EXISTS (SELECT FROM patients.oa_records WHERE patient_id = hub.id);
  `,
);

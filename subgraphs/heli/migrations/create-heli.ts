import { sqlMigration } from '../../../platform/database/migrate.ts';

export const createHeli = sqlMigration(
  'CreateHeli1797746400000',
  `
  CREATE TABLE heli.plans (
    key text, version integer, definition jsonb NOT NULL, published_at timestamptz NOT NULL,
    PRIMARY KEY (key, version)
  );
  CREATE TABLE heli.links (
    plan_key text, entry text, organisation_id uuid NOT NULL, PRIMARY KEY (plan_key, entry)
  );
  CREATE UNIQUE INDEX links_organisation ON heli.links (plan_key, organisation_id);
  CREATE TABLE heli.prompts (
    incident_id uuid PRIMARY KEY, criteria text[] NOT NULL, prompted_at timestamptz NOT NULL
  );

  CREATE TABLE heli.aircraft (
    id uuid PRIMARY KEY,
    serial bigint GENERATED ALWAYS AS IDENTITY,
    plan_key text NOT NULL, operator_id uuid NOT NULL,
    name text NOT NULL, phone text, in_service boolean NOT NULL
  );

  CREATE TABLE heli.landing_points (
    id uuid PRIMARY KEY,
    serial bigint GENERATED ALWAYS AS IDENTITY UNIQUE,
    name text NOT NULL, name_kana text, address text, municipality_code text, prefecture_code text,
    latitude float8, longitude float8, size text, category text, note text,
    needs_watering boolean, manager_name text, manager_phone text,
    rooftop boolean NOT NULL, expressway boolean NOT NULL, licensed boolean NOT NULL,
    department_id uuid, hospital_id uuid,
    closed_from timestamptz, closed_until timestamptz, closure_reason text
  );
  CREATE INDEX ON heli.landing_points (hospital_id);
  CREATE TABLE heli.pad_checks (pad_id uuid PRIMARY KEY, checked_at timestamptz NOT NULL);

  CREATE TABLE heli.operations (
    id uuid PRIMARY KEY,
    serial bigint GENERATED ALWAYS AS IDENTITY UNIQUE,
    kind text NOT NULL, status text NOT NULL, name text NOT NULL,
    plan_key text NOT NULL, operator_id uuid NOT NULL,
    prefecture_codes text[] NOT NULL, distance_km float8, beyond_range boolean NOT NULL,
    rooftops_need_check boolean NOT NULL, requested_by text, unrequested_because text,
    approvals jsonb NOT NULL, zones jsonb NOT NULL, department_ids uuid[] NOT NULL,
    proposed_at timestamptz NOT NULL, started_at timestamptz, ended_at timestamptz,
    erased_at timestamptz
  );

  CREATE TABLE heli.missions (
    id uuid PRIMARY KEY,
    serial bigint GENERATED ALWAYS AS IDENTITY UNIQUE,
    kind text NOT NULL, status text NOT NULL, version integer NOT NULL, drill boolean NOT NULL,
    plan_key text NOT NULL, plan_version integer NOT NULL,
    operator_id uuid NOT NULL, aircraft_id uuid NOT NULL REFERENCES heli.aircraft,
    party_ids uuid[] NOT NULL, crew_ids uuid[] NOT NULL,
    patient_ids uuid[] NOT NULL CHECK (cardinality(patient_ids) <= 2),
    former_patient_ids uuid[] NOT NULL,
    incident_id uuid, department_id uuid, sending_hospital_id uuid,
    operation_id uuid REFERENCES heli.operations, follows_mission_id uuid REFERENCES heli.missions,
    task text, basis text, criteria text[] NOT NULL, exclusions text[] NOT NULL,
    warnings text[] NOT NULL, agreed text[] NOT NULL, pad_to_pad boolean NOT NULL,
    fire_helicopter text, prefecture_code text, municipality_code text,
    latitude float8, longitude float8, rendezvous jsonb, destination jsonb,
    decline_reason text, cancel_reason text, abort_reason text,
    created_at timestamptz NOT NULL, status_at timestamptz NOT NULL,
    called_at timestamptz, requested_at timestamptz, accepted_at timestamptz,
    took_off_at timestamptz, safety_confirmed_at timestamptz, landed_at timestamptz,
    contacted_at timestamptz, departed_at timestamptz, pad_safety_confirmed_at timestamptz,
    arrived_at timestamptz, handed_over_at timestamptz, ended_at timestamptz,
    rendezvous_eta timestamptz, hospital_eta timestamptz, erased_at timestamptz
  );
  CREATE UNIQUE INDEX missions_commitment ON heli.missions (aircraft_id, drill)
    WHERE status IN ('ACCEPTED', 'OUTBOUND', 'LANDED', 'TREATING', 'TRANSPORTING', 'ARRIVED')
      AND erased_at IS NULL;
  CREATE INDEX ON heli.missions (aircraft_id) WHERE ended_at IS NULL;
  CREATE INDEX ON heli.missions (incident_id);
  CREATE INDEX ON heli.missions (requested_at);
  CREATE INDEX ON heli.missions (created_at) WHERE erased_at IS NULL;
  CREATE INDEX ON heli.missions USING gin (party_ids);
  CREATE INDEX ON heli.missions USING gin (crew_ids);
  CREATE INDEX ON heli.missions USING gin (patient_ids);

  CREATE TABLE heli.steps (
    id uuid PRIMARY KEY,
    serial bigint GENERATED ALWAYS AS IDENTITY,
    mission_id uuid NOT NULL REFERENCES heli.missions,
    step text NOT NULL, at timestamptz NOT NULL, recorded_at timestamptz NOT NULL,
    actor_id uuid NOT NULL, party text, agreement text, note text, told text[] NOT NULL
  );
  CREATE INDEX ON heli.steps (mission_id);

  CREATE TABLE heli.calls (
    id uuid PRIMARY KEY,
    serial bigint GENERATED ALWAYS AS IDENTITY,
    mission_id uuid NOT NULL REFERENCES heli.missions,
    callee text NOT NULL, about text, required boolean NOT NULL,
    called_at timestamptz, actor_id uuid, party text, caller_name text, note text
  );
  CREATE INDEX ON heli.calls (mission_id);

  CREATE TABLE heli.safety_reports (
    id uuid PRIMARY KEY,
    serial bigint GENERATED ALWAYS AS IDENTITY UNIQUE,
    kind text NOT NULL, category text NOT NULL,
    mission_id uuid REFERENCES heli.missions, operator_id uuid NOT NULL, reporter_id uuid NOT NULL,
    drill boolean NOT NULL, occurred_at timestamptz NOT NULL, filed_at timestamptz NOT NULL,
    description text, measures text, erased_at timestamptz
  );

  CALL platform.create_feed('heli');
  `,
);

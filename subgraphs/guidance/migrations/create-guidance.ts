import { sqlMigration } from '../../../platform/database/migrate.ts';

export const createGuidance = sqlMigration(
  'CreateGuidance1797735600000',
  `
  CREATE TABLE guidance.protocols (
    key text COLLATE "C",
    version integer,
    department_id uuid NOT NULL,
    published_at timestamptz NOT NULL,
    definition jsonb NOT NULL,
    PRIMARY KEY (key, version)
  );
  CREATE FUNCTION guidance.refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
  BEGIN RAISE 'A published protocol never changes'; END $$;
  CREATE TRIGGER published BEFORE UPDATE OR DELETE ON guidance.protocols
    FOR EACH ROW EXECUTE FUNCTION guidance.refuse_change();

  CREATE TABLE guidance.adoptions (
    department_id uuid PRIMARY KEY,
    protocol_key text NOT NULL,
    protocol_version integer NOT NULL,
    approval text,
    adopted_at timestamptz NOT NULL
  );

  CREATE TABLE guidance.instructors (
    department_id uuid,
    id uuid,
    serial bigint GENERATED ALWAYS AS IDENTITY UNIQUE,
    name text NOT NULL,
    qualification text,
    PRIMARY KEY (department_id, id)
  );

  CREATE TABLE guidance.logs (
    id uuid PRIMARY KEY,
    serial bigint GENERATED ALWAYS AS IDENTITY UNIQUE,
    version integer NOT NULL,
    incident_id uuid NOT NULL,
    patient_id uuid,
    department_id uuid NOT NULL,
    prefecture_code text,
    drill boolean NOT NULL,
    told text[] NOT NULL,
    kept_since timestamptz NOT NULL,
    erased_at timestamptz,
    state text NOT NULL,
    protocol_key text,
    protocol_version integer,
    first_step text,
    instructor_id uuid NOT NULL,
    instructor_name text NOT NULL,
    qualification text CHECK (qualification IS NOT NULL OR drill),
    called_at timestamptz NOT NULL,
    dispatched_at timestamptz,
    started_at timestamptz NOT NULL,
    recognised_at timestamptz,
    first_compression_at timestamptz,
    ended_at timestamptz,
    helper text,
    helper_note text,
    age integer,
    sex text,
    medical_history text,
    town text,
    call_text text,
    topics text[] NOT NULL,
    topic_note text,
    first_aid text[] NOT NULL,
    understanding text,
    understanding_note text,
    performance text,
    obstacle text,
    obstacle_note text,
    remarks text,
    cpr_found boolean,
    crew_note text,
    confirmed_at timestamptz,
    bystander_cpr boolean NOT NULL
  );
  CREATE INDEX ON guidance.logs (incident_id);
  CREATE INDEX ON guidance.logs (department_id, serial);
  CREATE INDEX ON guidance.logs (department_id, serial) WHERE drill;
  CREATE INDEX ON guidance.logs (department_id, called_at);
  CREATE INDEX ON guidance.logs (prefecture_code, called_at);
  CREATE INDEX ON guidance.logs (kept_since) WHERE erased_at IS NULL;

  CREATE TABLE guidance.entries (
    log_id uuid REFERENCES guidance.logs,
    number integer,
    kind text NOT NULL,
    at timestamptz NOT NULL,
    actor_id uuid NOT NULL,
    step_key text NOT NULL,
    answer_key text,
    text text,
    topic text,
    reason text,
    undone boolean NOT NULL,
    PRIMARY KEY (log_id, number)
  );

  CREATE TABLE guidance.revisions (
    id uuid PRIMARY KEY,
    serial bigint GENERATED ALWAYS AS IDENTITY UNIQUE,
    log_id uuid NOT NULL REFERENCES guidance.logs,
    version integer NOT NULL,
    at timestamptz NOT NULL,
    actor_id uuid NOT NULL,
    role text NOT NULL,
    fields text[] NOT NULL,
    sealed bytea
  );
  CREATE UNIQUE INDEX ON guidance.revisions (log_id, version);

  CREATE TABLE guidance.reviews (
    id uuid PRIMARY KEY,
    serial bigint GENERATED ALWAYS AS IDENTITY UNIQUE,
    log_id uuid NOT NULL UNIQUE REFERENCES guidance.logs,
    department_id uuid NOT NULL,
    council_id uuid,
    state text NOT NULL,
    reason text,
    summary text,
    submitted_case jsonb,
    findings jsonb NOT NULL,
    flagged_at timestamptz NOT NULL,
    submitted_at timestamptz,
    written_at timestamptz
  );
  CREATE INDEX ON guidance.reviews (department_id, serial);
  CREATE INDEX ON guidance.reviews (council_id, serial);
  CREATE INDEX ON guidance.reviews (written_at);

  CREATE TABLE guidance.trainings (
    id uuid PRIMARY KEY,
    serial bigint GENERATED ALWAYS AS IDENTITY UNIQUE,
    department_id uuid NOT NULL,
    item_key text NOT NULL,
    started_at timestamptz NOT NULL,
    ended_at timestamptz NOT NULL,
    lecturer_id uuid NOT NULL,
    participant_ids uuid[] NOT NULL,
    content text,
    recorded_at timestamptz NOT NULL
  );
  CREATE INDEX ON guidance.trainings (department_id, started_at);
  CREATE INDEX ON guidance.trainings (recorded_at) WHERE content IS NOT NULL;

  CREATE TABLE guidance.drills (
    id uuid PRIMARY KEY,
    serial bigint GENERATED ALWAYS AS IDENTITY UNIQUE,
    department_id uuid NOT NULL,
    incident_id uuid NOT NULL UNIQUE,
    scenario_key text NOT NULL,
    trainee_id uuid NOT NULL,
    scores jsonb NOT NULL,
    started_at timestamptz NOT NULL,
    finished_at timestamptz
  );
  CREATE INDEX ON guidance.drills (department_id, serial);

  CALL platform.create_feed('guidance');
  `,
);

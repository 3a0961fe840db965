import { sqlMigration } from '../../../platform/database/migrate.ts';

export const createHubFacts = sqlMigration(
  'CreateHubFacts1797724900001',
  `
  -- The hub's side of each real patient's transport: what it says, what it has said before, and which
  -- transaction last changed it. Imports read this and never write it, so they delay no crew.
  CREATE TABLE patients.hub_facts (
    patient_id uuid PRIMARY KEY REFERENCES patients.patients ON DELETE CASCADE,
    department_id uuid NOT NULL,
    prefecture_code text,
    number text NOT NULL UNIQUE,
    crew_id uuid NOT NULL,
    listed_at timestamptz NOT NULL,
    facts jsonb NOT NULL,
    earlier jsonb NOT NULL,
    changed_by xid8 NOT NULL
  );
  CREATE INDEX ON patients.hub_facts (department_id, listed_at, patient_id);
  CREATE INDEX ON patients.hub_facts (prefecture_code, listed_at);
  CREATE INDEX ON patients.hub_facts (crew_id, listed_at);
  CREATE INDEX ON patients.hub_facts (department_id, changed_by);

  -- A connection keeps these plans, and may make them while the tables are nearly empty.
  CREATE FUNCTION patients.note_facts(subject uuid) RETURNS void LANGUAGE plpgsql
  SET enable_seqscan = off SET timezone = 'UTC' AS $$
  DECLARE
    known patients.hub_facts;
    hub patients.hub_transports;
    latest jsonb;
    replaced jsonb;
  BEGIN
    SELECT * INTO known FROM patients.hub_facts WHERE patient_id = subject FOR NO KEY UPDATE;
    SELECT * INTO hub FROM patients.hub_transports WHERE id = subject;
    IF NOT FOUND OR hub.drill THEN RETURN; END IF;
    latest := jsonb_strip_nulls(jsonb_build_object(
      'calledAt', hub.listed_at, 'callIsKnown', hub.called_at IS NOT NULL, 'registeredAt', hub.registered_at,
      'sceneArrivedAt', hub.scene_arrived_at, 'contactedAt', hub.contacted_at,
      'enquiryStartedAt', hub.first_at, 'destinationDecidedAt', hub.destination_decided_at,
      'departedAt', hub.departed_at, 'arrivedAt', hub.arrived_at, 'handedOverAt', hub.handed_over_at,
      'sex', hub.sex, 'age', coalesce(hub.exact_age, hub.estimated_age),
      'ageIsExact', hub.exact_age IS NOT NULL, 'newborn', hub.newborn,
      'diagnosis', hub.diagnosis, 'severity', hub.outcome_severity,
      'destinationId', hub.destination_id, 'destinationName', hub.unlisted_destination,
      'enquiries', hub.count, 'enquiryMinutes', hub.minutes,
      'confirmed', hub.status = 'CONFIRMED', 'cancelled', hub.status = 'CANCELLED',
      'erased', hub.erased_at IS NOT NULL));
    IF known.patient_id IS NULL THEN
      INSERT INTO patients.hub_facts VALUES (subject, hub.department_id, hub.prefecture_code,
        hub.number, hub.crew_id, hub.listed_at, latest, '[]', pg_current_xact_id());
    ELSIF hub.erased_at IS NOT NULL THEN
      -- Erasure is no change to pass on: it would blank the OA's own copy.
      UPDATE patients.hub_facts SET facts = latest, listed_at = hub.listed_at,
        earlier = (SELECT coalesce(jsonb_agg(value - 'diagnosis' - 'destinationName'), '[]')
          FROM jsonb_array_elements(earlier))
      WHERE patient_id = subject;
    ELSIF latest <> known.facts OR hub.crew_id <> known.crew_id THEN
      SELECT jsonb_object_agg(key, value) INTO replaced FROM jsonb_each(known.facts)
      WHERE value IS DISTINCT FROM latest -> key;
      UPDATE patients.hub_facts SET facts = latest, listed_at = hub.listed_at, crew_id = hub.crew_id,
        earlier = earlier || coalesce(replaced, '[]'), changed_by = pg_current_xact_id()
      WHERE patient_id = subject;
    END IF;
  END $$;

  CREATE FUNCTION patients.note_patient() RETURNS trigger LANGUAGE plpgsql AS $$
  BEGIN
    PERFORM patients.note_facts(NEW.id);
    RETURN NULL;
  END $$;

  CREATE FUNCTION patients.note_incident() RETURNS trigger LANGUAGE plpgsql
  SET enable_seqscan = off AS $$
  BEGIN
    PERFORM patients.note_facts(id)
    FROM (SELECT id FROM patients.patients WHERE incident_id = NEW.id ORDER BY id) its;
    RETURN NULL;
  END $$;

  -- Deferred, so that these rows are locked after every patient and incident, and close no cycle.
  -- A change to an enquiry also updates its patient.
  CREATE CONSTRAINT TRIGGER note_facts AFTER INSERT OR UPDATE ON patients.patients
    INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION patients.note_patient();
  CREATE CONSTRAINT TRIGGER note_facts AFTER UPDATE ON patients.incidents
    INITIALLY DEFERRED FOR EACH ROW WHEN (OLD.called_at IS DISTINCT FROM NEW.called_at)
    EXECUTE FUNCTION patients.note_incident();

  -- Every transport once, with each field from the side that wins it. Filters on the department, the
  -- prefecture and the call time reach an index in both halves, so a period costs the same in any year.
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
  SELECT NULL::uuid, id, hub.number, status, noted.department_id, noted.prefecture_code,
    NULL::text, NULL::text, NULL::integer, hub.crew_id, NULL::text, NULL::text,
    noted.listed_at, called_at, NULL::timestamptz, scene_arrived_at, contacted_at, first_at,
    destination_decided_at,
    departed_at, arrived_at, handed_over_at, NULL::timestamptz, sex, coalesce(exact_age, estimated_age), newborn,
    diagnosis, outcome_severity, destination_id, unlisted_destination, count, minutes, updated_at,
    NULL::text, NULL::text, erased_at
  FROM patients.hub_facts noted JOIN patients.hub_transports hub ON hub.id = noted.patient_id
  WHERE status <> 'CANCELLED'
    AND NOT EXISTS (SELECT FROM patients.oa_records WHERE patient_id = hub.id);
  `,
);

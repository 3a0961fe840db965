import { sqlMigration } from '../../../platform/database/migrate.ts';

export const createHubFacts = sqlMigration(
  'CreateHubFacts1797724900001',
  `
  -- The hub's side of each real patient's transport: what it says, what it has said before, and which
  -- transaction last changed it. Imports read this and never write it, so they delay no crew.
  CREATE TABLE patients.hub_facts (
    patient_id uuid PRIMARY KEY REFERENCES patients.patients ON DELETE CASCADE,
    department_id uuid NOT NULL,
    number text NOT NULL UNIQUE,
    crew_id uuid NOT NULL,
    listed_at timestamptz NOT NULL,
    facts jsonb NOT NULL,
    earlier jsonb NOT NULL,
    changed_by xid8 NOT NULL
  );
  CREATE INDEX ON patients.hub_facts (department_id, listed_at, patient_id);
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
      INSERT INTO patients.hub_facts VALUES (subject, hub.department_id, hub.number, hub.crew_id,
        hub.listed_at, latest, '[]', pg_current_xact_id());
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

  SELECT count(patients.note_facts(id)) FROM patients.patients;
  `,
);

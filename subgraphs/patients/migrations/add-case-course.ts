import { sqlMigration } from '../../../platform/database/migrate.ts';

export const addCaseCourse = sqlMigration(
  'AddCaseCourse1798146000000',
  `
  ALTER TABLE patients.patients
    ADD COLUMN spare_device_ids uuid[] NOT NULL DEFAULT '{}',
    ADD COLUMN destination_chosen_at timestamptz,
    ADD COLUMN stated_decision_at timestamptz,
    ADD COLUMN former_decision_at timestamptz,
    ADD COLUMN turned_at timestamptz;

  ALTER TABLE patients.enquiries ADD COLUMN lapsed boolean NOT NULL DEFAULT false;

  CREATE TABLE patients.incident_missions (
    incident_id uuid REFERENCES patients.incidents,
    mission_id uuid,
    mission_version integer NOT NULL,
    under_way boolean NOT NULL,
    PRIMARY KEY (incident_id, mission_id)
  );
  `,
);

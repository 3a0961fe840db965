import { sqlMigration } from '../../../platform/database/migrate.ts';

export const createFlights = sqlMigration(
  'CreateFlights1797746400000',
  `
  CREATE TABLE patients.flights (
    patient_id uuid REFERENCES patients.patients,
    mission_id uuid,
    mission_version integer NOT NULL,
    organisation_ids uuid[] NOT NULL,
    hospital_id uuid,
    mode text,
    handed_over boolean NOT NULL,
    PRIMARY KEY (patient_id, mission_id)
  );
  `,
);

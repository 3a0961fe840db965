import { sqlMigration } from '../../../platform/database/migrate.ts';

export const createStatistics = sqlMigration(
  'CreateStatistics1797725300000',
  `
  -- A copy of the hospitals subgraph's answers: codes and times only.
  CREATE TABLE patients.hospital_answers (
    patient_id uuid REFERENCES patients.patients,
    hospital_id uuid,
    decision text NOT NULL,
    reason text,
    version integer NOT NULL,
    answered_at timestamptz NOT NULL,
    PRIMARY KEY (patient_id, hospital_id)
  );
  CREATE INDEX ON patients.hospital_answers (hospital_id);
  `,
);

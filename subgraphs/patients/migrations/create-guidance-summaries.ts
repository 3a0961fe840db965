import { sqlMigration } from '../../../platform/database/migrate.ts';

export const createSummaries = sqlMigration(
  'CreateGuidanceSummaries1797735600000',
  `
  CREATE TABLE patients.guidance_summaries (
    log_id uuid PRIMARY KEY,
    version integer NOT NULL,
    incident_id uuid NOT NULL,
    named_patient_id uuid,
    patient_id uuid REFERENCES patients.patients,
    started_at timestamptz NOT NULL,
    topics text[] NOT NULL,
    first_aid text[] NOT NULL,
    bystander_cpr boolean NOT NULL,
    first_compression_at timestamptz,
    confirmed_by_crew boolean NOT NULL
  );
  CREATE INDEX ON patients.guidance_summaries (incident_id);
  CREATE INDEX ON patients.guidance_summaries (patient_id);
  `,
);

import { sqlMigration } from '../../../platform/database/migrate.ts';
import { table } from '../../../platform/database/table.ts';
import type { FirstAid, GuidanceTopic } from '../schema.generated.ts';

export interface Summary {
  logId: string;
  version: number;
  incidentId: string;
  namedPatientId: string | null;
  /** Whose record shows it today. It changes only together with that patient's version. */
  patientId: string | null;
  startedAt: Date;
  topics: GuidanceTopic[];
  firstAid: FirstAid[];
  bystanderCpr: boolean;
  firstCompressionAt: Date | null;
  confirmedByCrew: boolean;
}

export const Summaries = table<Summary>(
  'patients.guidance_summaries',
  {
    logId: 'uuid',
    version: 'integer',
    incidentId: 'uuid',
    namedPatientId: 'uuid',
    patientId: 'uuid',
    startedAt: 'timestamptz',
    topics: 'text[]',
    firstAid: 'text[]',
    bystanderCpr: 'boolean',
    firstCompressionAt: 'timestamptz',
    confirmedByCrew: 'boolean',
  },
  ['logId'],
);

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

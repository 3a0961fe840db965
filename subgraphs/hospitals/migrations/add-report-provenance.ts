import { sqlMigration } from '../../../platform/database/migrate.ts';

export const addReportProvenance = sqlMigration(
  'AddReportProvenance1798146000000',
  `
  ALTER TABLE hospitals.disaster_reports
    ADD COLUMN source text,
    ADD COLUMN revision integer NOT NULL DEFAULT 1;

  ALTER TABLE hospitals.operating_states ADD COLUMN carried_over_from timestamptz;
  `,
);

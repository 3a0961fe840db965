import { sqlMigration } from '../../../platform/database/migrate.ts';

export const createOaProfiles = sqlMigration(
  'CreateOaProfiles1797724930000',
  `
  CREATE TABLE patients.oa_profiles (
    department_id uuid NOT NULL,
    name text NOT NULL,
    serial bigint GENERATED ALWAYS AS IDENTITY,
    json text NOT NULL,
    PRIMARY KEY (department_id, name)
  );
  `,
);

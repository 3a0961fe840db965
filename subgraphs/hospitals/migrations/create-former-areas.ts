import { sqlMigration } from '../../../platform/database/migrate.ts';

export const createFormerAreas = sqlMigration(
  'CreateFormerAreas1798146060000',
  `
  CREATE TABLE hospitals.former_areas (
    area_code text REFERENCES hospitals.medical_areas (code),
    hospital_id uuid REFERENCES hospitals.hospitals,
    PRIMARY KEY (area_code, hospital_id)
  );
  `,
);

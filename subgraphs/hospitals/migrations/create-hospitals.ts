import { sqlMigration } from '../../../platform/database/migrate.ts';

export const createHospitals = sqlMigration(
  'CreateHospitals1797724800000',
  `
  CREATE TABLE hospitals.medical_areas (
    code text PRIMARY KEY,
    serial bigint GENERATED ALWAYS AS IDENTITY UNIQUE,
    name text NOT NULL,
    archived_at timestamptz
  );

  CREATE TABLE hospitals.hospitals (
    id uuid PRIMARY KEY,
    serial bigint GENERATED ALWAYS AS IDENTITY UNIQUE,
    name text NOT NULL,
    name_kana text,
    search_text text NOT NULL,
    address text,
    prefecture_code text,
    area_code text REFERENCES hospitals.medical_areas,
    latitude float8,
    longitude float8,
    phone text,
    email text,
    national_list_id text,
    institution_code text,
    emis_code text,
    is_disaster_base boolean,
    is_critical_care_centre boolean,
    has_dmat boolean,
    archived_at timestamptz,
    CHECK ((latitude IS NULL) = (longitude IS NULL))
  );
  -- A spreadsheet drops an id's leading zeros, and it is still the same id.
  CREATE UNIQUE INDEX hospitals_national_list_id ON hospitals.hospitals (ltrim(national_list_id, '0'));
  CREATE UNIQUE INDEX hospitals_institution_code ON hospitals.hospitals (institution_code);
  CREATE UNIQUE INDEX hospitals_emis_code ON hospitals.hospitals (ltrim(emis_code, '0'));
  CREATE INDEX ON hospitals.hospitals (area_code);
  CREATE INDEX ON hospitals.hospitals (prefecture_code);

  CREATE TABLE hospitals.answers (
    id uuid PRIMARY KEY,
    serial bigint GENERATED ALWAYS AS IDENTITY,
    patient_id uuid NOT NULL,
    hospital_id uuid NOT NULL REFERENCES hospitals.hospitals,
    decision text NOT NULL,
    reason text,
    lapsed boolean NOT NULL,
    version integer NOT NULL,
    answered_at timestamptz NOT NULL,
    UNIQUE (patient_id, hospital_id)
  );

  CALL platform.create_feed('answers');
  `,
);

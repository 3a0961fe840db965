import { sqlMigration } from '../../../platform/database/migrate.ts';

export const addFlightCourse = sqlMigration(
  'AddFlightCourse1798146100000',
  `
  ALTER TABLE patients.flights
    ADD gave_destination boolean NOT NULL DEFAULT false,
    ADD ending text,
    ADD departed_at timestamptz,
    ADD arrived_at timestamptz,
    ADD handed_over_at timestamptz;

  -- A mission records its destination as the service actor, and nothing else did.
  UPDATE patients.flights SET gave_destination = true
  WHERE hospital_id IS NOT NULL AND 'SERVICE' = (
    SELECT role FROM patients.revisions
    WHERE patient_id = flights.patient_id AND kind IN ('DESTINATION_RECORDED', 'REDIRECTED')
    ORDER BY version DESC LIMIT 1
  );
  `,
);

import { sqlMigration } from '../../../platform/database/migrate.ts';
import { table } from '../../../platform/database/table.ts';
import type { TransportMode } from '../schema.generated.ts';

/** What a patient's record has taken from a mission so far. */
export interface Flight {
  patientId: string;
  missionId: string;
  missionVersion: number;
  organisationIds: string[];
  hospitalId: string | null;
  mode: TransportMode | null;
  handedOver: boolean;
}

export const Flights = table<Flight>(
  'patients.flights',
  {
    patientId: 'uuid',
    missionId: 'uuid',
    missionVersion: 'integer',
    organisationIds: 'uuid[]',
    hospitalId: 'uuid',
    mode: 'text',
    handedOver: 'boolean',
  },
  ['patientId', 'missionId'],
);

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

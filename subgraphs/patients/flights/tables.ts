import { table } from '../../../platform/database/table.ts';
import type { FlightEnding, TransportMode } from '../schema.generated.ts';
import type { FlownTimes } from './times.ts';

/** What a patient's record has taken from a mission so far. Its times are those that the mission wrote. */
export interface Flight extends FlownTimes {
  patientId: string;
  missionId: string;
  missionVersion: number;
  organisationIds: string[];
  hospitalId: string | null;
  mode: TransportMode | null;
  handedOver: boolean;
  /** Whether the patient is headed for `hospitalId` only because the mission sent them there. */
  gaveDestination: boolean;
  ending: FlightEnding | null;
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
    gaveDestination: 'boolean',
    ending: 'text',
    departedAt: 'timestamptz',
    arrivedAt: 'timestamptz',
    handedOverAt: 'timestamptz',
  },
  ['patientId', 'missionId'],
);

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

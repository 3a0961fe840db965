import { table, type Nullable } from '../../../platform/database/table.ts';
import type * as Schema from '../schema.generated.ts';

export type Incident = {
  id: string;
  serial: number;
  departmentId: string;
  prefectureCode: string | null;
  drill: boolean;
  massCasualty: boolean;
  crewIds: string[];
  /** Those of its crews that have not finished with it. */
  activeCrewIds: string[];
  version: number;
  openedAt: Date;
  dispatchedAt: Date | null;
  /** Every crew that the dispatch system has ever named for it. */
  postedCrewIds: string[];
} & Nullable<{
  openingCrewId: string;
  postedNumber: string;
  /** The dispatch system's own call time, which no correction in the hub moves. */
  postedCallTime: Date;
  calledAt: Date;
  callText: string;
  patientAge: number;
  patientSex: Schema.Sex;
  address: string;
  latitude: number;
  longitude: number;
  /** Set when the position is erased. */
  municipalityCode: string;
  municipalityName: string;
  closedAt: Date;
  erasedAt: Date;
}>;

export const Incidents = table<Incident>('patients.incidents', {
  id: 'uuid',
  serial: 'serial',
  departmentId: 'uuid',
  prefectureCode: 'text',
  drill: 'boolean',
  massCasualty: 'boolean',
  crewIds: 'uuid[]',
  activeCrewIds: 'uuid[]',
  version: 'integer',
  openedAt: 'timestamptz',
  dispatchedAt: 'timestamptz',
  openingCrewId: 'uuid',
  postedNumber: 'text',
  postedCallTime: 'timestamptz',
  postedCrewIds: 'uuid[]',
  calledAt: 'timestamptz',
  callText: 'text',
  patientAge: 'integer',
  patientSex: 'text',
  address: 'text',
  latitude: 'float8',
  longitude: 'float8',
  municipalityCode: 'text',
  municipalityName: 'text',
  closedAt: 'timestamptz',
  erasedAt: 'timestamptz',
});

/** What the heli subgraph last said of a mission on an incident. */
export const IncidentMissions = table<{
  incidentId: string;
  missionId: string;
  missionVersion: number;
  underWay: boolean;
}>(
  'patients.incident_missions',
  { incidentId: 'uuid', missionId: 'uuid', missionVersion: 'integer', underWay: 'boolean' },
  ['incidentId', 'missionId'],
);

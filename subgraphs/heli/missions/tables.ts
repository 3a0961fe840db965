import { table, type Nullable } from '../../../platform/database/table.ts';
import type { Position } from '../../../platform/japan.ts';
import type { Warning } from '../messages.ts';
import type * as Schema from '../schema.generated.ts';

export type Rendezvous = { expressway: boolean; outsideArea: boolean } & Nullable<{
  landingPointId: string;
  name: string;
  position: Position;
  /** The department in whose area it lies, when that is not the one that asked. */
  departmentId: string;
}>;

export type Destination = {
  hospitalId: string;
  hospitalName: string;
  /** The mission's version in which the doctor last chose, even if the same hospital again. */
  chosenInVersion?: number;
  chosenAt?: string;
  isMember: boolean;
  listed: boolean;
  needsFireSupport: boolean;
} & Nullable<{
  transport: Schema.MissionTransport;
  condition: Schema.UnlistedHospitalCondition;
  departmentId: string;
  landingPointId: string;
  padName: string;
}>;

/** The incident as the mission last saw it. Its texts are kept only as digests, to notice a change. */
export type Followed = { addressDigest: string; callDigest: string } & Nullable<{
  calledAt: string;
  municipalityCode: string;
  position: Position;
}>;

export type Mission = {
  id: string;
  serial: number;
  kind: Schema.MissionKind;
  status: Schema.MissionStatus;
  version: number;
  drill: boolean;
  planKey: string;
  planVersion: number;
  operatorId: string;
  aircraftId: string;
  /** Every organisation that it names. */
  partyIds: string[];
  crewIds: string[];
  patientIds: string[];
  /** Taken off again. Their records still have to learn of that. */
  formerPatientIds: string[];
  /** Those of the incident's patients about whom the crew and the doctor are asked. */
  candidateIds: string[];
  /** A person has said that these are not the mission's, so they never join by themselves. */
  ruledOutIds: string[];
  /** Its patients who are no longer headed for the hospital that the doctor chose. */
  divertedIds: string[];
  /** Whether its cancellation ends its patient's transport. */
  endsPatient: boolean;
  /** Whether it has its incident from a patient, having been requested without one. */
  incidentAdopted: boolean;
  /** Adopted and given up again. They still have to learn of that. */
  formerIncidentIds: string[];
  criteria: string[];
  exclusions: string[];
  warnings: Warning[];
  agreed: Schema.TransferAgreement[];
  padToPad: boolean;
  createdAt: Date;
  /** The true time of the step that gave it its status. */
  statusAt: Date;
} & Nullable<
  {
    followed: Followed;
    task: Schema.DisasterTask;
    basis: Schema.MissionBasis;
    latitude: number;
    longitude: number;
    rendezvous: Rendezvous;
    destination: Destination;
    declineReason: Schema.MissionDeclineReason;
    cancelReason: Schema.MissionCancelReason;
    abortReason: Schema.MissionAbortReason;
  } & Record<
    | 'incidentId'
    | 'presumedPatientId'
    | 'departmentId'
    | 'sendingHospitalId'
    | 'operationId'
    | 'followsMissionId'
    | 'fireHelicopter'
    | 'prefectureCode'
    | 'municipalityCode',
    string
  > &
    Record<Moment, Date>
>;

// prettier-ignore
const MOMENTS = [
  'calledAt', 'requestedAt', 'acceptedAt', 'tookOffAt', 'safetyConfirmedAt', 'landedAt',
  'contactedAt', 'departedAt', 'padSafetyConfirmedAt', 'arrivedAt', 'handedOverAt', 'endedAt',
  'rendezvousEta', 'hospitalEta', 'incidentClosedAt', 'erasedAt',
] as const;
export type Moment = (typeof MOMENTS)[number];

// prettier-ignore
export const Missions = table<Mission>('heli.missions', {
  id: 'uuid', serial: 'serial', kind: 'text', status: 'text', version: 'integer', drill: 'boolean',
  planKey: 'text', planVersion: 'integer', operatorId: 'uuid', aircraftId: 'uuid',
  partyIds: 'uuid[]', crewIds: 'uuid[]', patientIds: 'uuid[]', formerPatientIds: 'uuid[]',
  presumedPatientId: 'uuid', candidateIds: 'uuid[]', ruledOutIds: 'uuid[]', divertedIds: 'uuid[]',
  endsPatient: 'boolean', incidentAdopted: 'boolean', formerIncidentIds: 'uuid[]', followed: 'jsonb',
  incidentId: 'uuid', departmentId: 'uuid', sendingHospitalId: 'uuid', operationId: 'uuid',
  followsMissionId: 'uuid', task: 'text', basis: 'text', criteria: 'text[]', exclusions: 'text[]',
  warnings: 'text[]', agreed: 'text[]', padToPad: 'boolean', fireHelicopter: 'text',
  prefectureCode: 'text', municipalityCode: 'text', latitude: 'float8', longitude: 'float8',
  rendezvous: 'jsonb', destination: 'jsonb', declineReason: 'text', cancelReason: 'text',
  abortReason: 'text', createdAt: 'timestamptz', statusAt: 'timestamptz',
  ...(Object.fromEntries(MOMENTS.map((name) => [name, 'timestamptz'])) as Record<Moment, 'timestamptz'>),
});

export function numberOf({ serial }: Pick<Mission, 'serial'>): string {
  return `H${String(serial).padStart(5, '0')}`;
}

export type StepRecord = {
  id: string;
  serial: number;
  missionId: string;
  step: Schema.MissionStep;
  at: Date;
  recordedAt: Date;
  actorId: string;
  told: Schema.MissionParty[];
} & Nullable<{ party: Schema.MissionParty; agreement: Schema.TransferAgreement; note: string }>;

// prettier-ignore
export const Steps = table<StepRecord>('heli.steps', {
  id: 'uuid', serial: 'serial', missionId: 'uuid', step: 'text', at: 'timestamptz',
  recordedAt: 'timestamptz', actorId: 'uuid', party: 'text', agreement: 'text', note: 'text',
  told: 'text[]',
});

/** A call is due until it has a time. */
export type Call = {
  id: string;
  serial: number;
  missionId: string;
  callee: Schema.MissionCallee;
  required: boolean;
} & Nullable<{
  about: Schema.MissionStep;
  calledAt: Date;
  actorId: string;
  party: Schema.MissionParty;
  callerName: string;
  note: string;
}>;

// prettier-ignore
export const Calls = table<Call>('heli.calls', {
  id: 'uuid', serial: 'serial', missionId: 'uuid', callee: 'text', about: 'text', required: 'boolean',
  calledAt: 'timestamptz', actorId: 'uuid', party: 'text', callerName: 'text', note: 'text',
});

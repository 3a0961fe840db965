import type { Role } from '../../../platform/access/actor.ts';
import { table } from '../../../platform/database/table.ts';
import type * as Schema from '../schema.generated.ts';

/** Any of these may hold a name. */
export const NO_TEXT = {
  helperNote: null,
  medicalHistory: null,
  town: null,
  callText: null,
  topicNote: null,
  understandingNote: null,
  obstacleNote: null,
  remarks: null,
  crewNote: null,
};

export type Log = Record<keyof typeof NO_TEXT, string | null> & {
  id: string;
  serial: number;
  version: number;
  incidentId: string;
  /** The version of its incident that it agrees with; null until it is first compared. */
  incidentVersion: number | null;
  /** The incident's closing, as of that version. */
  incidentClosedAt: Date | null;
  /** Whether `calledAt` is the incident's, and so changes with it. */
  followsCall: boolean;
  /** Only where somebody has said which of the incident's patients it was. */
  patientId: string | null;
  departmentId: string;
  prefectureCode: string | null;
  drill: boolean;
  /** Those on the incident who have heard of its latest change. */
  told: string[];
  /** When its incident reached the hub, from which retention runs. */
  keptSince: Date;
  erasedAt: Date | null;
  state: Schema.GuidanceState;
  protocolKey: string | null;
  protocolVersion: number | null;
  firstStep: string | null;
  instructorId: string;
  instructorName: string;
  qualification: Schema.InstructorQualification | null;
  calledAt: Date;
  dispatchedAt: Date | null;
  startedAt: Date;
  recognisedAt: Date | null;
  firstCompressionAt: Date | null;
  endedAt: Date | null;
  /** Its entries leave the session open, and the hub has ended it. */
  endedAutomatically: boolean;
  voidedAt: Date | null;
  helper: Schema.GuidanceHelper | null;
  age: number | null;
  sex: Schema.Sex | null;
  topics: Schema.GuidanceTopic[];
  firstAid: Schema.FirstAid[];
  understanding: Schema.GuidanceUnderstanding | null;
  performance: Schema.GuidancePerformance | null;
  obstacle: Schema.GuidanceObstacle | null;
  cprFound: boolean | null;
  confirmedAt: Date | null;
  bystanderCpr: boolean;
};

export const Logs = table<Log>('guidance.logs', {
  id: 'uuid',
  serial: 'serial',
  version: 'integer',
  incidentId: 'uuid',
  incidentVersion: 'integer',
  incidentClosedAt: 'timestamptz',
  followsCall: 'boolean',
  patientId: 'uuid',
  departmentId: 'uuid',
  prefectureCode: 'text',
  drill: 'boolean',
  told: 'text[]',
  keptSince: 'timestamptz',
  erasedAt: 'timestamptz',
  state: 'text',
  protocolKey: 'text',
  protocolVersion: 'integer',
  firstStep: 'text',
  instructorId: 'uuid',
  instructorName: 'text',
  qualification: 'text',
  calledAt: 'timestamptz',
  dispatchedAt: 'timestamptz',
  startedAt: 'timestamptz',
  recognisedAt: 'timestamptz',
  firstCompressionAt: 'timestamptz',
  endedAt: 'timestamptz',
  endedAutomatically: 'boolean',
  voidedAt: 'timestamptz',
  helper: 'text',
  helperNote: 'text',
  age: 'integer',
  sex: 'text',
  medicalHistory: 'text',
  town: 'text',
  callText: 'text',
  topics: 'text[]',
  topicNote: 'text',
  firstAid: 'text[]',
  understanding: 'text',
  understandingNote: 'text',
  performance: 'text',
  obstacle: 'text',
  obstacleNote: 'text',
  remarks: 'text',
  cprFound: 'boolean',
  crewNote: 'text',
  confirmedAt: 'timestamptz',
  bystanderCpr: 'boolean',
});

/** One thing that the dispatcher did in a session. */
export interface Entry {
  logId: string;
  number: number;
  kind: Schema.GuidanceEntryKind;
  at: Date;
  actorId: string;
  /** Where the session stood. */
  stepKey: string;
  answerKey: string | null;
  text: string | null;
  topic: Schema.GuidanceTopic | null;
  reason: Schema.GuidanceStopReason | null;
  undone: boolean;
  /** No ambulance had been sent, so the step was read in its other wording. */
  beforeDispatch: boolean;
}

export const Entries = table<Entry>(
  'guidance.entries',
  {
    logId: 'uuid',
    number: 'integer',
    kind: 'text',
    at: 'timestamptz',
    actorId: 'uuid',
    stepKey: 'text',
    answerKey: 'text',
    text: 'text',
    topic: 'text',
    reason: 'text',
    undone: 'boolean',
    beforeDispatch: 'boolean',
  },
  ['logId', 'number'],
);

export type Session = Log & { protocolKey: string; protocolVersion: number; firstStep: string };

export function isSession(log: Log): log is Session {
  return log.protocolKey !== null;
}

export interface Revision {
  id: string;
  serial: number;
  logId: string;
  version: number;
  at: Date;
  actorId: string;
  role: Role;
  fields: string[];
  sealed: Buffer | null;
}

export const Revisions = table<Revision>('guidance.revisions', {
  id: 'uuid',
  serial: 'serial',
  logId: 'uuid',
  version: 'integer',
  at: 'timestamptz',
  actorId: 'uuid',
  role: 'text',
  fields: 'text[]',
  sealed: 'bytea',
});

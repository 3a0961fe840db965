import type { Role } from '../../platform/access/actor.ts';
import { table } from '../../platform/database/table.ts';
import type { Definition } from './protocols/definition.ts';
import type { Case } from './reviews/case.ts';
import type * as Schema from './schema.generated.ts';

export interface Protocol {
  key: string;
  version: number;
  departmentId: string | null;
  publishedAt: Date | null;
  definition: Definition;
}

/** Append-only: a trigger refuses every other change. */
export const Protocols = table<Protocol>(
  'guidance.protocols',
  {
    key: 'text',
    version: 'integer',
    departmentId: 'uuid',
    publishedAt: 'timestamptz',
    definition: 'jsonb',
  },
  ['key', 'version'],
);

export interface Adoption {
  departmentId: string;
  protocolKey: string;
  protocolVersion: number;
  approval: string | null;
  adoptedAt: Date;
}

export const Adoptions = table<Adoption>(
  'guidance.adoptions',
  {
    departmentId: 'uuid',
    protocolKey: 'text',
    protocolVersion: 'integer',
    approval: 'text',
    adoptedAt: 'timestamptz',
  },
  ['departmentId'],
);

export interface Instructor {
  departmentId: string;
  /** Their account's id. */
  id: string;
  serial: number;
  name: string;
  qualification: Schema.InstructorQualification | null;
}

export const Instructors = table<Instructor>(
  'guidance.instructors',
  { departmentId: 'uuid', id: 'uuid', serial: 'serial', name: 'text', qualification: 'text' },
  ['departmentId', 'id'],
);

export interface Review {
  id: string;
  serial: number;
  logId: string;
  departmentId: string;
  councilId: string | null;
  state: Schema.GuidanceReviewState;
  reason: string | null;
  summary: string | null;
  submittedCase: Case | null;
  findings: { verdict: Schema.GuidanceVerdict; comment: string | null; recordedAt: string }[];
  flaggedAt: Date;
  submittedAt: Date | null;
  /** When its free text was last written; null once that is erased. */
  writtenAt: Date | null;
}

export const Reviews = table<Review>('guidance.reviews', {
  id: 'uuid',
  serial: 'serial',
  logId: 'uuid',
  departmentId: 'uuid',
  councilId: 'uuid',
  state: 'text',
  reason: 'text',
  summary: 'text',
  submittedCase: 'jsonb',
  findings: 'jsonb',
  flaggedAt: 'timestamptz',
  submittedAt: 'timestamptz',
  writtenAt: 'timestamptz',
});

export interface Training {
  id: string;
  serial: number;
  departmentId: string;
  itemKey: string;
  startedAt: Date;
  endedAt: Date;
  lecturerId: string;
  participantIds: string[];
  content: string | null;
  recordedAt: Date;
}

export const Trainings = table<Training>('guidance.trainings', {
  id: 'uuid',
  serial: 'serial',
  departmentId: 'uuid',
  itemKey: 'text',
  startedAt: 'timestamptz',
  endedAt: 'timestamptz',
  lecturerId: 'uuid',
  participantIds: 'uuid[]',
  content: 'text',
  recordedAt: 'timestamptz',
});

export interface Drill {
  id: string;
  serial: number;
  departmentId: string;
  incidentId: string;
  scenarioKey: string;
  traineeId: string;
  /** The trainer's scores, by checkpoint. */
  scores: Record<string, boolean>;
  startedAt: Date;
  finishedAt: Date | null;
}

export const Drills = table<Drill>('guidance.drills', {
  id: 'uuid',
  serial: 'serial',
  departmentId: 'uuid',
  incidentId: 'uuid',
  scenarioKey: 'text',
  traineeId: 'uuid',
  scores: 'jsonb',
  startedAt: 'timestamptz',
  finishedAt: 'timestamptz',
});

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

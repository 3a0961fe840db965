import { table } from '../../platform/database/table.ts';
import { Calls, Missions, Steps, type Nullable } from './missions/tables.ts';
import type { Definition } from './plans/definition.ts';
import type * as Schema from './schema.generated.ts';

export * from './missions/tables.ts';

export const PlanVersions = table<{
  key: string;
  version: number;
  definition: Definition;
  publishedAt: Date;
}>(
  'heli.plans',
  { key: 'text', version: 'integer', definition: 'jsonb', publishedAt: 'timestamptz' },
  ['key', 'version'],
);

export type Link = { planKey: string; entry: string; organisationId: string };
export const Links = table<Link>(
  'heli.links',
  { planKey: 'text', entry: 'text', organisationId: 'uuid' },
  ['planKey', 'entry'],
);

/** The keywords of which an incident's dispatcher has been told. */
export const Prompts = table<{ incidentId: string; criteria: string[]; promptedAt: Date }>(
  'heli.prompts',
  { incidentId: 'uuid', criteria: 'text[]', promptedAt: 'timestamptz' },
  ['incidentId'],
);

export interface Aircraft {
  id: string;
  serial: number;
  planKey: string;
  operatorId: string;
  name: string;
  phone: string | null;
  inService: boolean;
}

// prettier-ignore
export const Fleet = table<Aircraft>('heli.aircraft', {
  id: 'uuid', serial: 'serial', planKey: 'text', operatorId: 'uuid', name: 'text', phone: 'text',
  inService: 'boolean',
});

export type LandingPoint = { id: string; serial: number; name: string } & Record<
  'rooftop' | 'expressway' | 'licensed',
  boolean
> &
  Nullable<
    {
      latitude: number;
      longitude: number;
      needsWatering: boolean;
      closedFrom: Date;
      closedUntil: Date;
    } & Record<
      | 'nameKana'
      | 'address'
      | 'municipalityCode'
      | 'prefectureCode'
      | 'size'
      | 'category'
      | 'note'
      | 'managerName'
      | 'managerPhone'
      | 'departmentId'
      | 'hospitalId'
      | 'closureReason',
      string
    >
  >;

// prettier-ignore
export const LandingPoints = table<LandingPoint>('heli.landing_points', {
  id: 'uuid', serial: 'serial', name: 'text', nameKana: 'text', address: 'text',
  municipalityCode: 'text', prefectureCode: 'text', latitude: 'float8', longitude: 'float8',
  size: 'text', category: 'text', note: 'text', needsWatering: 'boolean', managerName: 'text',
  managerPhone: 'text', rooftop: 'boolean', expressway: 'boolean', licensed: 'boolean',
  departmentId: 'uuid', hospitalId: 'uuid', closedFrom: 'timestamptz', closedUntil: 'timestamptz',
  closureReason: 'text',
});

/** A pad goes by its hospital's id if it has one, and else by its landing point's. */
export const PadChecks = table<{ padId: string; checkedAt: Date }>(
  'heli.pad_checks',
  { padId: 'uuid', checkedAt: 'timestamptz' },
  ['padId'],
);

export interface Approval {
  id: string;
  name: string;
  prefectureCode?: string;
  approvedAt?: string;
  givenBy?: string | null;
}

export type Operation = {
  id: string;
  serial: number;
  kind: Schema.HeliOperationKind;
  status: Schema.HeliOperationStatus;
  name: string;
  planKey: string;
  operatorId: string;
  prefectureCodes: string[];
  beyondRange: boolean;
  rooftopsNeedCheck: boolean;
  approvals: Approval[];
  zones: { code: string; flightMinutes: number }[];
  departmentIds: string[];
  proposedAt: Date;
} & Nullable<{
  distanceKm: number;
  requestedBy: string;
  unrequestedBecause: string;
  startedAt: Date;
  endedAt: Date;
  erasedAt: Date;
}>;

// prettier-ignore
export const Operations = table<Operation>('heli.operations', {
  id: 'uuid', serial: 'serial', kind: 'text', status: 'text', name: 'text', planKey: 'text',
  operatorId: 'uuid', prefectureCodes: 'text[]', distanceKm: 'float8', beyondRange: 'boolean',
  rooftopsNeedCheck: 'boolean', requestedBy: 'text', unrequestedBecause: 'text', approvals: 'jsonb',
  zones: 'jsonb', departmentIds: 'uuid[]', proposedAt: 'timestamptz', startedAt: 'timestamptz',
  endedAt: 'timestamptz', erasedAt: 'timestamptz',
});

export type SafetyReport = {
  id: string;
  serial: number;
  kind: Schema.HeliSafetyKind;
  category: Schema.HeliSafetyCategory;
  operatorId: string;
  /** The organisation that filed it. */
  reporterId: string;
  drill: boolean;
  occurredAt: Date;
  filedAt: Date;
} & Nullable<{ missionId: string; description: string; measures: string; erasedAt: Date }>;

// prettier-ignore
export const SafetyReports = table<SafetyReport>('heli.safety_reports', {
  id: 'uuid', serial: 'serial', kind: 'text', category: 'text', missionId: 'uuid',
  operatorId: 'uuid', reporterId: 'uuid', drill: 'boolean', occurredAt: 'timestamptz',
  filedAt: 'timestamptz', description: 'text', measures: 'text', erasedAt: 'timestamptz',
});

export const tables = [
  PlanVersions,
  Links,
  Prompts,
  Fleet,
  LandingPoints,
  PadChecks,
  Operations,
  Missions,
  Steps,
  Calls,
  SafetyReports,
];

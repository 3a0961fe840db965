// What the adapter reads from the graph.
import { ask } from '../../platform/graph/port.ts';
import { isId } from '../../platform/input.ts';
import type { Context } from '../../platform/services.ts';

type Maybe<Fields> = { [Name in keyof Fields]: Fields[Name] | null };

export type Organisation = { id: string; name: string } & Partial<
  Maybe<{ institutionCode: string; address: string; phone: string; fireDepartment: Organisation }>
>;

export type Vitals = { id: string; measuredAt: string; recordedAt: string } & Maybe<{
  retractedAt: string;
  jcs: number;
  gcs: { eye: number; verbal: number; motor: number; total: number };
  respiratoryRate: number;
  pulse: number;
  systolic: number;
  diastolic: number;
  temperature: number;
  spo2: number;
}>;

export interface Attachment {
  id: string;
  kind: 'IMAGE' | 'VIDEO';
  isDocument: boolean;
  contentType: string;
  byteSize: number;
  uploadedAt: string;
}

export interface Guidance {
  bystanderCpr: boolean;
  firstAid: string[];
  firstCompressionAt: string | null;
  confirmedByCrew: boolean;
}

export type TextField =
  | 'complaint'
  | 'circumstances'
  | 'medicalHistory'
  | 'medication'
  | 'allergies'
  | 'familyDoctor'
  | 'companion'
  | 'sex'
  | 'triage'
  | 'severity'
  | 'dailyLiving'
  | 'residence'
  | 'closedAt';

export interface Patient extends Record<TextField, string | null> {
  registeredAt: string;
  cardiacArrest: boolean;
  transportMode: string;
  age: number | null;
  ageIsEstimated: boolean;
  identity?: Maybe<{ name: string; nameKana: string; birthDate: string }> | null;
  timeline: Maybe<
    Record<'sceneArrivedAt' | 'contactedAt' | 'departedAt' | 'arrivedAt' | 'handedOverAt', string>
  >;
  vitals: Vitals[];
  retractedVitals: Vitals[];
  attachments: Attachment[];
  guidance: Guidance[];
  crew: Organisation & { fireDepartment: Organisation };
  destination: Organisation;
}

export interface EmrRecord {
  patientId: string;
  patientNumber: string;
  version: number;
  updatedAt: string;
  patient: Patient | null;
}

export interface RecordFilter {
  patientIds?: string[];
  numbers?: string[];
  updatedSince?: string;
  updatedBefore?: string;
  newestFirst?: boolean;
  first?: number;
  after?: string | null;
  /** Each read of identity is audited, so it is read only for a Patient resource. */
  identity: boolean;
}

export interface RecordPage {
  nodes: EmrRecord[];
  currentTo: string;
  pageInfo: { hasNextPage: boolean; endCursor: string | null };
}

const HOSPITAL = 'id name institutionCode address phone';

const RECORDS = `query (
  $patientIds: [ID!], $numbers: [String!], $updatedSince: DateTime, $updatedBefore: DateTime,
  $newestFirst: Boolean, $first: Int, $after: String, $identity: Boolean!
) {
  emrRecords(
    patientIds: $patientIds, numbers: $numbers, updatedSince: $updatedSince, updatedBefore: $updatedBefore,
    newestFirst: $newestFirst, first: $first, after: $after
  ) {
    currentTo pageInfo { hasNextPage endCursor }
    nodes { patientId patientNumber version updatedAt patient {
      registeredAt closedAt age ageIsEstimated sex cardiacArrest triage severity complaint circumstances
      medicalHistory medication allergies familyDoctor companion dailyLiving residence transportMode
      identity @include(if: $identity) { name nameKana birthDate }
      timeline { sceneArrivedAt contactedAt departedAt arrivedAt handedOverAt }
      vitals { ...Measured } retractedVitals { ...Measured }
      attachments { id kind isDocument contentType byteSize uploadedAt }
      guidance { bystanderCpr firstAid firstCompressionAt confirmedByCrew }
      crew { id name fireDepartment { id name } }
      destination { ${HOSPITAL} }
    } }
  }
}
fragment Measured on Vitals {
  id measuredAt recordedAt retractedAt jcs gcs { eye verbal motor total }
  respiratoryRate pulse systolic diastolic temperature spo2
}`;

const ORGANISATIONS = `query ($ids: [ID!]) {
  hospitals(ids: $ids, first: 100) { nodes { ${HOSPITAL} } }
  crews(ids: $ids, first: 100) { nodes { id name fireDepartment { id name } } }
  departments: organisations(ids: $ids, kind: FIRE_DEPARTMENT, first: 100) { nodes { id name } }
}`;

export async function readRecords(context: Context, filter: RecordFilter): Promise<RecordPage> {
  return (await ask<{ emrRecords: RecordPage }>(context, RECORDS, { ...filter })).emrRecords;
}

export async function readRecord(
  context: Context,
  patientId: string,
  identity: boolean,
): Promise<EmrRecord | undefined> {
  if (!isId(patientId)) return undefined;
  return (await readRecords(context, { patientIds: [patientId], identity })).nodes[0];
}

export type OrganisationKind = 'hospitals' | 'crews' | 'departments';

export function readOrganisations(
  context: Context,
  ids: string[],
): Promise<Record<OrganisationKind, { nodes: Organisation[] }>> {
  return ask(context, ORGANISATIONS, { ids });
}

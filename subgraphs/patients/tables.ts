import type { Role } from '../../platform/access/actor.ts';
import { table } from '../../platform/database/table.ts';
import type * as Schema from './schema.generated.ts';

/** A row type from its columns' types, all of which may be null. */
type Nullable<Fields> = { [Name in keyof Fields]: Fields[Name] | null };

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

export interface Vitals {
  id: string;
  serial: number;
  patientId: string;
  measuredAt: Date;
  recordedAt: Date;
  retractedAt: Date | null;
  jcs: number | null;
  gcsEye: number | null;
  gcsVerbal: number | null;
  gcsMotor: number | null;
  respiratoryRate: number | null;
  pulse: number | null;
  systolic: number | null;
  diastolic: number | null;
  temperature: number | null;
  spo2: number | null;
}

export const VitalsTable = table<Vitals>('patients.vitals', {
  id: 'uuid',
  serial: 'serial',
  patientId: 'uuid',
  measuredAt: 'timestamptz',
  recordedAt: 'timestamptz',
  retractedAt: 'timestamptz',
  jcs: 'integer',
  gcsEye: 'integer',
  gcsVerbal: 'integer',
  gcsMotor: 'integer',
  respiratoryRate: 'integer',
  pulse: 'integer',
  systolic: 'integer',
  diastolic: 'integer',
  temperature: 'float8',
  spo2: 'integer',
});

export interface Attachment {
  id: string;
  serial: number;
  patientId: string;
  kind: Schema.AttachmentKind;
  isDocument: boolean;
  contentType: string;
  byteSize: number;
  width: number | null;
  height: number | null;
  uploadedAt: Date;
}

export const Attachments = table<Attachment>('patients.attachments', {
  id: 'uuid',
  serial: 'serial',
  patientId: 'uuid',
  kind: 'text',
  isDocument: 'boolean',
  contentType: 'text',
  byteSize: 'integer',
  width: 'integer',
  height: 'integer',
  uploadedAt: 'timestamptz',
});

export interface AttachmentContent {
  attachmentId: string;
  variant: 'full' | 'thumbnail';
  sealed: Buffer;
}

export const AttachmentContents = table<AttachmentContent>(
  'patients.attachment_contents',
  { attachmentId: 'uuid', variant: 'text', sealed: 'bytea' },
  ['attachmentId', 'variant'],
);

export const Identities = table<{ patientId: string; sealed: Buffer }>(
  'patients.identities',
  { patientId: 'uuid', sealed: 'bytea' },
  ['patientId'],
);

export interface Enquiry {
  id: string;
  serial: number;
  patientId: string;
  hospitalId: string | null;
  unlistedHospital: string | null;
  startedAt: Date;
  endedAt: Date | null;
  result: Schema.EnquiryResult | null;
  reason: Schema.DeclineReason | null;
}

export const Enquiries = table<Enquiry>('patients.enquiries', {
  id: 'uuid',
  serial: 'serial',
  patientId: 'uuid',
  hospitalId: 'uuid',
  unlistedHospital: 'text',
  startedAt: 'timestamptz',
  endedAt: 'timestamptz',
  result: 'text',
  reason: 'text',
});

export interface Revision {
  id: string;
  serial: number;
  patientId: string;
  version: number;
  kind: Schema.PatientEventKind;
  at: Date;
  actorId: string;
  role: Role;
  fields: string[];
  /** The values before and after. They can hold a name. */
  sealed: Buffer | null;
}

export const Revisions = table<Revision>('patients.revisions', {
  id: 'uuid',
  serial: 'serial',
  patientId: 'uuid',
  version: 'integer',
  kind: 'text',
  at: 'timestamptz',
  actorId: 'uuid',
  role: 'text',
  fields: 'text[]',
  sealed: 'bytea',
});

export interface Grant {
  patientId: string;
  organisationId: string;
  level: Schema.AccessLevel;
  expiresAt: Date;
}

export const Grants = table<Grant>(
  'patients.grants',
  { patientId: 'uuid', organisationId: 'uuid', level: 'text', expiresAt: 'timestamptz' },
  ['patientId', 'organisationId'],
);

export interface Tombstone {
  patientId: string;
  hospitalId: string;
  patientNumber: string;
  version: number;
  updatedAt: Date;
}

export const Tombstones = table<Tombstone>(
  'patients.tombstones',
  {
    patientId: 'uuid',
    hospitalId: 'uuid',
    patientNumber: 'text',
    version: 'integer',
    updatedAt: 'timestamptz',
  },
  ['patientId', 'hospitalId'],
);

export type Patient = {
  id: string;
  serial: number;
  number: string;
  incidentId: string;
  departmentId: string;
  crewId: string;
  deviceId: string;
  status: Schema.PatientStatus;
  version: number;
  registeredAt: Date;
  updatedAt: Date;
  stale: boolean;
  areaCodes: string[];
  askedHospitalIds: string[];
  cardiacArrest: boolean;
  needs: Schema.Capability[];
  drill: boolean;
} & Nullable<{
  vehicle: string;
  /** From the birth date, on the day of registration. It outlives the birth date. */
  exactAge: number;
  /** Under 28 days old on that day. */
  newborn: boolean;
  estimatedAge: number;
  sex: Schema.Sex;
  complaint: string;
  circumstances: string;
  triage: Schema.Triage;
  severity: Schema.Severity;
  medicalHistory: string;
  medication: string;
  allergies: string;
  familyDoctor: string;
  familyHospitalId: string;
  dailyLiving: Schema.DailyLiving;
  residence: Schema.Residence;
  companion: string;
  address: string;
  latitude: number;
  longitude: number;
  /** Set when the position is erased. */
  municipalityCode: string;
  municipalityName: string;
  destinationId: string;
  unlistedDestination: string;
  cancelReason: Schema.CancelReason;
  sceneArrivedAt: Date;
  contactedAt: Date;
  destinationDecidedAt: Date;
  confirmedAt: Date;
  departedAt: Date;
  arrivedAt: Date;
  handedOverAt: Date;
  diagnosis: string;
  outcomeSeverity: Schema.Severity;
  disposition: Schema.Disposition;
  outcomeRecordedAt: Date;
  closedAt: Date;
  expiredAt: Date;
  erasedAt: Date;
}>;

export const Patients = table<Patient>('patients.patients', {
  id: 'uuid',
  serial: 'serial',
  number: 'computed',
  incidentId: 'uuid',
  departmentId: 'uuid',
  crewId: 'uuid',
  deviceId: 'uuid',
  status: 'text',
  version: 'integer',
  registeredAt: 'timestamptz',
  updatedAt: 'timestamptz',
  stale: 'boolean',
  areaCodes: 'text[]',
  askedHospitalIds: 'uuid[]',
  cardiacArrest: 'boolean',
  needs: 'text[]',
  drill: 'boolean',
  vehicle: 'text',
  exactAge: 'integer',
  newborn: 'boolean',
  estimatedAge: 'integer',
  sex: 'text',
  complaint: 'text',
  circumstances: 'text',
  triage: 'text',
  severity: 'text',
  medicalHistory: 'text',
  medication: 'text',
  allergies: 'text',
  familyDoctor: 'text',
  familyHospitalId: 'uuid',
  dailyLiving: 'text',
  residence: 'text',
  companion: 'text',
  address: 'text',
  latitude: 'float8',
  longitude: 'float8',
  municipalityCode: 'text',
  municipalityName: 'text',
  destinationId: 'uuid',
  unlistedDestination: 'text',
  cancelReason: 'text',
  sceneArrivedAt: 'timestamptz',
  contactedAt: 'timestamptz',
  destinationDecidedAt: 'timestamptz',
  confirmedAt: 'timestamptz',
  departedAt: 'timestamptz',
  arrivedAt: 'timestamptz',
  handedOverAt: 'timestamptz',
  diagnosis: 'text',
  outcomeSeverity: 'text',
  disposition: 'text',
  outcomeRecordedAt: 'timestamptz',
  closedAt: 'timestamptz',
  expiredAt: 'timestamptz',
  erasedAt: 'timestamptz',
});

export const tables = [
  Incidents,
  Patients,
  Identities,
  VitalsTable,
  Attachments,
  AttachmentContents,
  Enquiries,
  Revisions,
  Grants,
  Tombstones,
];

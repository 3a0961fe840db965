// What resolvers hand on for each GraphQL type of the same name.
import type { StoredEvent } from '../../platform/events/feed.ts';
import type { IncidentEventData, PatientEventData } from '../../platform/events/shared-feeds.ts';
import type { Tombstone } from './emr/tables.ts';
import type { Revision } from './history/tables.ts';
import type { Incident } from './incidents/tables.ts';
import type { Patient } from './record/tables.ts';
import type {
  AccidentType,
  AgeClass,
  IncidentEventKind,
  PatientEventKind,
  Severity,
  Triage,
} from './schema.generated.ts';
import type { Note } from './transports/import/lines.ts';
import type { MergedTransport } from './transports/load.ts';
import type { OaRevision } from './transports/tables.ts';

export type { Incident } from './incidents/tables.ts';
export type { Vitals } from './vitals/tables.ts';
export type { Attachment } from './attachments/tables.ts';
export type { Patient } from './record/tables.ts';
export type { Enquiry } from './enquiries/tables.ts';
export type PatientEvent = StoredEvent<PatientEventKind, PatientEventData>;
export type PatientRevision = Revision;
export type EmrRecord = Omit<Tombstone, 'hospitalId'>;
export type MassCasualtyIncident = Incident;
export type CasualtyGroup = {
  incidentId: string;
  triage: Triage | null;
  placed: boolean;
  waiting: boolean;
  notTransported: boolean;
  destinationId: string | null;
  numbers: string[];
};
export type FlightIncident = Incident;
export type FlightPatient = Patient;
export type Timeline = Patient;
export type Outcome = Patient;
export type OutcomeWorkItem = Patient;
export type PatientPayload = { patientId?: string };
export type OutcomePayload = { patientId?: string };
export type EnquiryPayload = { patientId?: string; enquiryId?: string };
export type IncidentPayload = { incidentId?: string };
export type IncidentEvent = StoredEvent<IncidentEventKind, IncidentEventData>;

export type Dispatch = Incident;
export type IncidentDispatchPayload = { incidentId?: string; created?: boolean };

export type GuidanceSummarySetPayload = { logId?: string };

export type { OaProfile } from './oa-profiles/tables.ts';
export type OaProfilePayload = { name?: string };

export type StatisticsGroup = {
  day?: string;
  month?: string;
  departmentId?: string;
  crewId?: string;
  crewName?: string;
  hospitalId?: string;
  hospitalName?: string;
  accidentType?: AccidentType;
  severity?: Severity;
  ageClass?: AgeClass;
};

export type Transport = MergedTransport;
export type TransportRevision = OaRevision;
export type ImportNote = Note;
export type ImportReport = {
  created: number;
  updated: number;
  unchanged: number;
  rejected: Note[];
  warnings: Note[];
};
export type TransportsImportPayload = { report?: ImportReport };
export type TransportSettlePayload = { transportId?: string };
export type TransportDeletePayload = { deletedId?: string };

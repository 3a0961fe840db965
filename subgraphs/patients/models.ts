// What resolvers hand on for each GraphQL type of the same name.
import type { StoredEvent } from '../../platform/events/feed.ts';
import type { IncidentEventData, PatientEventData } from '../../platform/events/shared-feeds.ts';
import type { IncidentEventKind, PatientEventKind, Triage } from './schema.generated.ts';
import type { Incident, Patient, Revision, Tombstone } from './tables.ts';

export type { Attachment, Enquiry, Incident, Patient, Vitals } from './tables.ts';
export type PatientEvent = StoredEvent<PatientEventKind, PatientEventData>;
export type PatientRevision = Revision;
export type EmrRecord = Omit<Tombstone, 'hospitalId'>;
export type MassCasualtyIncident = Incident;
export type CasualtyGroup = {
  incidentId: string;
  triage: Triage | null;
  placed: boolean;
  destinationId: string | null;
  numbers: string[];
};
export type Timeline = Patient;
export type Outcome = Patient;
export type OutcomeWorkItem = Patient;
export type PatientPayload = { patientId?: string };
export type OutcomePayload = { patientId?: string };
export type EnquiryPayload = { patientId?: string; enquiryId?: string };
export type IncidentPayload = { incidentId?: string };
export type IncidentEvent = StoredEvent<IncidentEventKind, IncidentEventData>;

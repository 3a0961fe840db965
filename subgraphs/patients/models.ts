// What resolvers hand on for each GraphQL type of the same name.
import type { StoredEvent } from '../../platform/events/feed.ts';
import type { PatientEventKind } from './schema.generated.ts';
import type { Patient, Revision, Tombstone } from './tables.ts';

export type { Attachment, Enquiry, Incident, Patient, Vitals } from './tables.ts';
export type PatientEvent = StoredEvent<
  PatientEventKind,
  { patientId: string; patientNumber: string }
>;
export type PatientRevision = Revision;
export type PatientTombstone = Tombstone;
export type Timeline = Patient;
export type Outcome = Patient;
export type OutcomeWorkItem = Patient;
export type PatientPayload = { patientId?: string };
export type OutcomePayload = { patientId?: string };
export type EnquiryPayload = { patientId?: string; enquiryId?: string };
export type IncidentPayload = { incidentId?: string };

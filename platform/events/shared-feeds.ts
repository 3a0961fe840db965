// What the events hold in the feeds that other parts react to.
import type { StoredEvent } from './feed.ts';

export interface PatientEventData {
  patientId: string;
  patientNumber: string;
  /** The patient's version after the change. */
  version: number;
  /** Their incident after the change. Events that release 0.1.0 wrote lack it. */
  incidentId?: string;
  /** For `MOVED`, the incident that they left. */
  formerIncidentId?: string;
  /** Whether the patient was coordinating before the change, and is after it. */
  wasSearching: boolean;
  isSearching: boolean;
  /** The listed destination before and after the change, and whether it had confirmed. */
  before: Placement | null;
  after: Placement | null;
}

export interface Placement {
  hospitalId: string;
  confirmed: boolean;
}

export interface IncidentEventData {
  incidentId: string;
  version: number;
}

export interface AnswerEventData {
  patientId: string;
  patientNumber: string;
  hospitalId: string;
  decision: 'ACCEPT' | 'DECLINE';
}

export type PatientFeedEvent = StoredEvent<string, PatientEventData>;
export type AnswerFeedEvent = StoredEvent<string, AnswerEventData>;
export type IncidentFeedEvent = StoredEvent<string, IncidentEventData>;

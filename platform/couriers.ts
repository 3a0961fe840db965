// What the subgraph that keeps deliveries hands to the adapters that make them.
import type { Text } from './problems.ts';
import type { Context } from './services.ts';

/** One attempt that did not fail. A failed one throws a `DeliveryError`. */
export type Attempt = { state: 'DELIVERED' } | { state: 'SKIPPED'; reason: Text };

export type FhirCredentials =
  | { kind: 'NONE' }
  | { kind: 'BEARER'; token: string }
  | { kind: 'BASIC'; username: string; password: string }
  | {
      kind: 'OAUTH';
      tokenUrl: string;
      clientId: string;
      clientSecret: string;
      scope?: string | null;
    };

export interface FhirReceiver {
  url: string;
  credentials: FhirCredentials;
}

export interface OutgoingNotice {
  id: string;
  kind: string;
  text: string;
  /** A Doctor-Heli notice is about a mission, an incident or the service, and has no patient. */
  patientId: string | null;
  patientNumber: string | null;
  missionId: string | null;
  incidentId: string | null;
  organisationId: string;
  crewId: string | null;
  hospitalIds: string[];
  createdAt: Date;
}

export interface Couriers {
  /** Without an SMS account the text is given to `keep` instead. */
  sms(
    context: Context,
    to: string,
    notice: OutgoingNotice,
    keep: (text: string) => Promise<void>,
  ): Promise<Attempt>;
  webhook(
    context: Context,
    receiver: { url: string; key: Buffer },
    notice: OutgoingNotice,
  ): Promise<Attempt>;
  /** Runs as the hospital's EMR client, and sends the patient as they are now. */
  fhir(emr: Context, receiver: FhirReceiver, patientId: string): Promise<Attempt>;
}

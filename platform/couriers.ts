// What the subgraph that keeps deliveries hands to the adapters that make them.
import type { Context } from './services.ts';

/** One attempt that did not fail. A failed one throws a `DeliveryError`. */
export type Attempt = { state: 'DELIVERED' } | { state: 'SKIPPED'; reason: string };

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

export interface Couriers {
  /** Runs as the hospital's EMR client, and sends the patient as they are now. */
  fhir(emr: Context, receiver: FhirReceiver, patientId: string): Promise<Attempt>;
}

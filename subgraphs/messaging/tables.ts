import { table } from '../../platform/database/table.ts';
import type { DeliveryChannel, DeliveryState, FhirAuthentication } from './schema.generated.ts';

export interface Delivery {
  id: string;
  serial: number;
  channel: DeliveryChannel;
  /** The endpoint, webhook or phone number. */
  receiverId: string;
  /** The event or notice that called for it. A receiver gets one delivery for each. */
  causeId: string;
  organisationId: string;
  patientId: string;
  patientNumber: string;
  state: DeliveryState;
  attempts: number;
  remark: string | null;
  createdAt: Date;
  nextAttemptAt: Date | null;
  givesUpAt: Date;
  finishedAt: Date | null;
}

export const Deliveries = table<Delivery>('messaging.deliveries', {
  id: 'uuid',
  serial: 'serial',
  channel: 'text',
  receiverId: 'uuid',
  causeId: 'uuid',
  organisationId: 'uuid',
  patientId: 'uuid',
  patientNumber: 'text',
  state: 'text',
  attempts: 'integer',
  remark: 'text',
  createdAt: 'timestamptz',
  nextAttemptAt: 'timestamptz',
  givesUpAt: 'timestamptz',
  finishedAt: 'timestamptz',
});

/** A receiver that asked to be left alone. */
export const Pauses = table<{ receiverId: string; until: Date }>(
  'messaging.pauses',
  { receiverId: 'uuid', until: 'timestamptz' },
  ['receiverId'],
);

export interface FhirEndpoint {
  id: string;
  hospitalId: string;
  clientId: string;
  url: string;
  authentication: FhirAuthentication;
  sealedCredentials: Buffer;
  updatedAt: Date;
}

export const FhirEndpoints = table<FhirEndpoint>('messaging.fhir_endpoints', {
  id: 'uuid',
  hospitalId: 'uuid',
  clientId: 'uuid',
  url: 'text',
  authentication: 'text',
  sealedCredentials: 'bytea',
  updatedAt: 'timestamptz',
});

export const tables = [Deliveries, Pauses, FhirEndpoints];

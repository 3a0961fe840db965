import { table } from '../../platform/database/table.ts';
import type { Text } from '../../platform/problems.ts';
import type {
  DeliveryChannel,
  DeliveryState,
  FhirAuthentication,
  NoticeKind,
  NoticeReach,
} from './schema.generated.ts';

export interface Delivery {
  id: string;
  serial: number;
  channel: DeliveryChannel;
  /** The endpoint, webhook or phone number. */
  receiverId: string;
  /** The event or notice that called for it. A receiver gets one delivery for each. */
  causeId: string;
  organisationId: string;
  patientId: string | null;
  patientNumber: string | null;
  state: DeliveryState;
  attempts: number;
  remark: Text | null;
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
  remark: 'jsonb',
  createdAt: 'timestamptz',
  nextAttemptAt: 'timestamptz',
  givesUpAt: 'timestamptz',
  finishedAt: 'timestamptz',
});

/** A receiver that asked to be left alone. */
export interface Pause {
  receiverId: string;
  until: Date;
}

export const Pauses = table<Pause>(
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

export interface Notice {
  id: string;
  serial: number;
  causeId: string;
  kind: NoticeKind;
  /** The organisation that it is for, or the fire department of its crew. */
  organisationId: string;
  crewId: string | null;
  patientId: string | null;
  patientNumber: string | null;
  missionId: string | null;
  incidentId: string | null;
  text: string;
  hospitalIds: string[];
  createdAt: Date;
  dismissedAt: Date | null;
}

export const Notices = table<Notice>('messaging.notices', {
  id: 'uuid',
  serial: 'serial',
  causeId: 'uuid',
  kind: 'text',
  organisationId: 'uuid',
  crewId: 'uuid',
  patientId: 'uuid',
  patientNumber: 'text',
  missionId: 'uuid',
  incidentId: 'uuid',
  text: 'text',
  hospitalIds: 'uuid[]',
  createdAt: 'timestamptz',
  dismissedAt: 'timestamptz',
});

export interface NoticePolicy {
  areaCode: string;
  reach: NoticeReach;
  hospitalsAtOnce: number;
  widenAfterSeconds: number;
  includesComplaint: boolean;
}

export const Policies = table<NoticePolicy>(
  'messaging.policies',
  {
    areaCode: 'text',
    reach: 'text',
    hospitalsAtOnce: 'integer',
    widenAfterSeconds: 'integer',
    includesComplaint: 'boolean',
  },
  ['areaCode'],
);

export interface OutboxMessage {
  id: string;
  serial: number;
  /** The crew or organisation. */
  ownerId: string;
  patientId: string | null;
  to: string;
  text: string;
  createdAt: Date;
}

export const Outbox = table<OutboxMessage>('messaging.outbox', {
  id: 'uuid',
  serial: 'serial',
  ownerId: 'uuid',
  patientId: 'uuid',
  to: 'text',
  text: 'text',
  createdAt: 'timestamptz',
});

export interface Webhook {
  id: string;
  serial: number;
  organisationId: string;
  clientId: string;
  url: string;
  sealedKey: Buffer;
  createdAt: Date;
}

export const Webhooks = table<Webhook>('messaging.webhooks', {
  id: 'uuid',
  serial: 'serial',
  organisationId: 'uuid',
  clientId: 'uuid',
  url: 'text',
  sealedKey: 'bytea',
  createdAt: 'timestamptz',
});

export const tables = [Deliveries, Pauses, FhirEndpoints, Notices, Policies, Outbox, Webhooks];

import { table } from '../../../platform/database/table.ts';
import type { Text } from '../../../platform/problems.ts';
import type { DeliveryChannel, DeliveryState } from '../schema.generated.ts';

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

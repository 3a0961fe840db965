import { table } from '../../../platform/database/table.ts';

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

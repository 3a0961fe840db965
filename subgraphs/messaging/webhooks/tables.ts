import { table } from '../../../platform/database/table.ts';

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

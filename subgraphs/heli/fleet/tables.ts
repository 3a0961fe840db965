import { table } from '../../../platform/database/table.ts';

export interface Aircraft {
  id: string;
  serial: number;
  planKey: string;
  operatorId: string;
  name: string;
  phone: string | null;
  inService: boolean;
}

// prettier-ignore
export const Fleet = table<Aircraft>('heli.aircraft', {
  id: 'uuid', serial: 'serial', planKey: 'text', operatorId: 'uuid', name: 'text', phone: 'text',
  inService: 'boolean',
});

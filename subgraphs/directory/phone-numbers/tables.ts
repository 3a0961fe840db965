import { table } from '../../../platform/database/table.ts';

export interface PhoneNumber {
  id: string;
  serial: number;
  number: string;
  label: string | null;
  crewId: string | null;
  hospitalId: string | null;
  organisationId: string | null;
}

export const PhoneNumbers = table<PhoneNumber>('directory.phone_numbers', {
  id: 'uuid',
  serial: 'serial',
  number: 'text',
  label: 'text',
  crewId: 'uuid',
  hospitalId: 'uuid',
  organisationId: 'uuid',
});

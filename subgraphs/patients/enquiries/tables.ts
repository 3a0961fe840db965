import { table } from '../../../platform/database/table.ts';
import type * as Schema from '../schema.generated.ts';

export interface Enquiry {
  id: string;
  serial: number;
  patientId: string;
  hospitalId: string | null;
  unlistedHospital: string | null;
  startedAt: Date;
  endedAt: Date | null;
  result: Schema.EnquiryResult | null;
  reason: Schema.DeclineReason | null;
  lapsed: boolean;
}

export const Enquiries = table<Enquiry>('patients.enquiries', {
  id: 'uuid',
  serial: 'serial',
  patientId: 'uuid',
  hospitalId: 'uuid',
  unlistedHospital: 'text',
  startedAt: 'timestamptz',
  endedAt: 'timestamptz',
  result: 'text',
  reason: 'text',
  lapsed: 'boolean',
});

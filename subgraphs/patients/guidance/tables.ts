import { table } from '../../../platform/database/table.ts';
import type { FirstAid, GuidanceTopic } from '../schema.generated.ts';

export interface Summary {
  logId: string;
  version: number;
  incidentId: string;
  namedPatientId: string | null;
  /** Whose record shows it today. It changes only together with that patient's version. */
  patientId: string | null;
  startedAt: Date;
  topics: GuidanceTopic[];
  firstAid: FirstAid[];
  bystanderCpr: boolean;
  firstCompressionAt: Date | null;
  confirmedByCrew: boolean;
}

export const Summaries = table<Summary>(
  'patients.guidance_summaries',
  {
    logId: 'uuid',
    version: 'integer',
    incidentId: 'uuid',
    namedPatientId: 'uuid',
    patientId: 'uuid',
    startedAt: 'timestamptz',
    topics: 'text[]',
    firstAid: 'text[]',
    bystanderCpr: 'boolean',
    firstCompressionAt: 'timestamptz',
    confirmedByCrew: 'boolean',
  },
  ['logId'],
);

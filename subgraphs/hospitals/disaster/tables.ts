import { table } from '../../../platform/database/table.ts';
import type { DisasterReportSource, EmisColumnInput, OperatingMode } from '../schema.generated.ts';
import type { DetailedItems, UrgentItems } from './reports/items.ts';

export interface OperatingState {
  prefectureCode: string;
  mode: OperatingMode;
  /** When the present alert or drill began. */
  since: Date | null;
  /** Reports from here up to `since` count too, if they show a need. */
  carriedOverFrom: Date | null;
}

export const OperatingStates = table<OperatingState>(
  'hospitals.operating_states',
  { prefectureCode: 'text', mode: 'text', since: 'timestamptz', carriedOverFrom: 'timestamptz' },
  ['prefectureCode'],
);

/** What a hospital said at one moment: an urgent report, a detailed one, or both. */
export interface Report {
  id: string;
  serial: number;
  hospitalId: string;
  drill: boolean;
  /** In whole seconds, as files carry it. */
  reportedAt: Date;
  /** When it, or its last correction, reached the hub. */
  receivedAt: Date;
  erasedAt: Date | null;
  /** Unknown for a report from before the hub recorded it. */
  source: DisasterReportSource | null;
  /** 1, and one more for each correction by an import. */
  revision: number;
  urgent: UrgentItems | null;
  detailed: DetailedItems | null;
}

export const Reports = table<Report>('hospitals.disaster_reports', {
  id: 'uuid',
  serial: 'serial',
  hospitalId: 'uuid',
  drill: 'boolean',
  reportedAt: 'timestamptz',
  receivedAt: 'timestamptz',
  erasedAt: 'timestamptz',
  source: 'text',
  revision: 'integer',
  urgent: 'jsonb',
  detailed: 'jsonb',
});

export interface EmisProfile {
  prefectureCode: string;
  name: string;
  serial: number;
  columns: Required<EmisColumnInput>[];
}

export const EmisProfiles = table<EmisProfile>(
  'hospitals.emis_profiles',
  { prefectureCode: 'text', name: 'text', serial: 'serial', columns: 'jsonb' },
  ['prefectureCode', 'name'],
);

import { table } from '../../../platform/database/table.ts';
import type { DeclineReason, Severity, Triage } from '../schema.generated.ts';

/** A patient with no destination has a row too, which holds the version last seen. */
export interface RecentTransport {
  patientId: string;
  version: number;
  notedAt: Date;
  hospitalId: string | null;
  decidedAt: Date | null;
  arrivedAt: Date | null;
  /** Until when the ambulance counts as on its way. */
  awaitedUntil: Date | null;
  severity: Severity | null;
  triage: Triage | null;
}

export const RecentTransports = table<RecentTransport>(
  'hospitals.recent_transports',
  {
    patientId: 'uuid',
    version: 'integer',
    notedAt: 'timestamptz',
    hospitalId: 'uuid',
    decidedAt: 'timestamptz',
    arrivedAt: 'timestamptz',
    awaitedUntil: 'timestamptz',
    severity: 'text',
    triage: 'text',
  },
  ['patientId'],
);

export interface RecentDecline {
  patientId: string;
  hospitalId: string;
  reason: DeclineReason | null;
  declinedAt: Date;
}

export const RecentDeclines = table<RecentDecline>(
  'hospitals.recent_declines',
  { patientId: 'uuid', hospitalId: 'uuid', reason: 'text', declinedAt: 'timestamptz' },
  ['patientId', 'hospitalId'],
);

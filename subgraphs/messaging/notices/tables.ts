import { table } from '../../../platform/database/table.ts';
import type { NoticeKind } from '../schema.generated.ts';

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

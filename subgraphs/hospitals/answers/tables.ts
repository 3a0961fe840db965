import { table } from '../../../platform/database/table.ts';
import type { AcceptanceDecision, DeclineReason } from '../schema.generated.ts';

export interface AcceptanceAnswer {
  id: string;
  serial: number;
  patientId: string;
  hospitalId: string;
  decision: AcceptanceDecision;
  reason: DeclineReason | null;
  version: number;
  lapsed: boolean;
  answeredAt: Date;
}

export const Answers = table<AcceptanceAnswer>('hospitals.answers', {
  id: 'uuid',
  serial: 'serial',
  patientId: 'uuid',
  hospitalId: 'uuid',
  decision: 'text',
  reason: 'text',
  version: 'integer',
  lapsed: 'boolean',
  answeredAt: 'timestamptz',
});

import { table } from '../../../platform/database/table.ts';
import type * as Schema from '../schema.generated.ts';
import type { Case } from './case.ts';

export interface Review {
  id: string;
  serial: number;
  logId: string;
  departmentId: string;
  councilId: string | null;
  state: Schema.GuidanceReviewState;
  reason: string | null;
  summary: string | null;
  submittedCase: Case | null;
  findings: { verdict: Schema.GuidanceVerdict; comment: string | null; recordedAt: string }[];
  flaggedAt: Date;
  submittedAt: Date | null;
  /** When its free text was last written; null once that is erased. */
  writtenAt: Date | null;
}

export const Reviews = table<Review>('guidance.reviews', {
  id: 'uuid',
  serial: 'serial',
  logId: 'uuid',
  departmentId: 'uuid',
  councilId: 'uuid',
  state: 'text',
  reason: 'text',
  summary: 'text',
  submittedCase: 'jsonb',
  findings: 'jsonb',
  flaggedAt: 'timestamptz',
  submittedAt: 'timestamptz',
  writtenAt: 'timestamptz',
});

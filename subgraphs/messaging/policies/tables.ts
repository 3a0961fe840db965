import { table } from '../../../platform/database/table.ts';
import type { NoticeReach } from '../schema.generated.ts';

export interface NoticePolicy {
  areaCode: string;
  reach: NoticeReach;
  hospitalsAtOnce: number;
  widenAfterSeconds: number;
  includesComplaint: boolean;
}

export const Policies = table<NoticePolicy>(
  'messaging.policies',
  {
    areaCode: 'text',
    reach: 'text',
    hospitalsAtOnce: 'integer',
    widenAfterSeconds: 'integer',
    includesComplaint: 'boolean',
  },
  ['areaCode'],
);

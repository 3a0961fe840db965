import { Feed } from '../../../platform/events/feed-fields.ts';
import type { Transaction } from '../../../platform/writes/write.ts';
import type { GuidanceEvent } from '../models.ts';
import type { GuidanceEventKind } from '../schema.generated.ts';

export const guidanceFeed = new Feed<GuidanceEvent>('guidance');

export function announce(
  tx: Transaction,
  kind: GuidanceEventKind,
  log: { id: string },
  audience: string[],
  more: Omit<GuidanceEvent['data'], 'logId'> = {},
): void {
  tx.publish({ feed: guidanceFeed.name, kind, data: { logId: log.id, ...more }, audience });
}

import type { StoredEvent } from '../../../platform/events/feed.ts';
import type { CapacityEventKind } from '../schema.generated.ts';

export type CapacityEvent = StoredEvent<CapacityEventKind, { hospitalId: string }>;

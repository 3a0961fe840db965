// Which deliveries wait for one another, and which go together.
import { enqueue } from '../../../platform/background/jobs.ts';
import type { Database } from '../../../platform/database/database.ts';
import type { Delivery } from './tables.ts';

export const DELIVERY_TASK = 'delivery';

type Queued = Pick<Delivery, 'id' | 'channel' | 'receiverId'>;

// Taking a job locks every lane there is, so a nation's phones cannot each have one. These are
// fewer than the workers, so that an SMS provider that hangs leaves some for other work.
const SMS_LANES = 12;
const TEXTS_AT_ONCE = 20;

function laneOf({ channel, receiverId }: Queued): string {
  if (channel !== 'SMS') return receiverId;
  return `sms ${parseInt(receiverId.slice(0, 8), 16) % SMS_LANES}`;
}

export function queue(db: Database, delivery: Queued, delay = 0): Promise<void> {
  const options = { delay, lane: laneOf(delivery), key: delivery.id };
  return enqueue(db, DELIVERY_TASK, { deliveryIds: [delivery.id] }, options);
}

/** A notice's texts go together, and share their look-ups. One that fails goes on alone. */
export async function queueFirstAttempts(
  db: Database,
  deliveries: readonly Queued[],
): Promise<void> {
  const texts = deliveries.filter(({ channel }) => channel === 'SMS');
  while (texts.length > 1) {
    const lane = laneOf(texts[0] as Queued);
    const deliveryIds = texts.splice(0, TEXTS_AT_ONCE).map(({ id }) => id);
    await enqueue(db, DELIVERY_TASK, { deliveryIds }, { lane });
  }
  for (const delivery of [...texts, ...deliveries.filter(({ channel }) => channel !== 'SMS')])
    await queue(db, delivery);
}

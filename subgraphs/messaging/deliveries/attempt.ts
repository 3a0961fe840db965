import { MoreThan } from 'typeorm';
import type { Task } from '../../../platform/background/jobs.ts';
import { plus } from '../../../platform/clock.ts';
import type { Attempt } from '../../../platform/couriers.ts';
import { updateRows } from '../../../platform/database/rows.ts';
import { DeliveryError } from '../../../platform/outbound.ts';
import type { Context } from '../../../platform/services.ts';
import type { DeliveryChannel } from '../schema.generated.ts';
import { Deliveries, Pauses, type Delivery } from '../tables.ts';
import { DELIVERY_TASK, queue } from './deliveries.ts';
import { waitAfter } from './schedule.ts';

export type Send = (context: Context, delivery: Delivery) => Promise<Attempt>;

/** Only while it is still pending: a newer delivery may have taken its place meanwhile. */
function settle(
  { db, clock }: Context,
  delivery: Delivery,
  changes: Partial<Delivery>,
  wait?: number,
): Promise<void> {
  const now = clock.now();
  const times =
    wait === undefined
      ? { nextAttemptAt: null, finishedAt: now }
      : { nextAttemptAt: plus(now, wait) };
  return db.transaction(async (tx) => {
    await updateRows(
      tx,
      Deliveries,
      { id: delivery.id, state: 'PENDING' },
      { ...changes, ...times },
    );
    if (wait !== undefined) await queue(tx, delivery, wait);
  });
}

async function fail(
  context: Context,
  delivery: Delivery,
  { text, advice }: DeliveryError,
): Promise<void> {
  const now = context.clock.now();
  if (advice.pause) {
    await context.db.upsert(
      Pauses,
      { receiverId: delivery.receiverId, until: plus(now, advice.pause) },
      ['receiverId'],
    );
  }
  const tried = { attempts: delivery.attempts + 1, remark: text };
  if (advice.permanent || now >= delivery.givesUpAt)
    return settle(context, delivery, { ...tried, state: 'FAILED' });
  return settle(context, delivery, tried, waitAfter(tried.attempts, advice.pause));
}

async function attempt(context: Context, delivery: Delivery, send: Send): Promise<void> {
  const now = context.clock.now();
  const pause = await context.db.findOneBy(Pauses, {
    receiverId: delivery.receiverId,
    until: MoreThan(now),
  });
  if (pause) return settle(context, delivery, {}, +pause.until - +now);

  const result = await send(context, delivery).catch((error: unknown) => {
    if (error instanceof DeliveryError) return error;
    context.log.error({ error, requestId: context.requestId }, 'a delivery could not be prepared');
    return new DeliveryError({
      ja: `ハブで問題が起きました。ログの番号は ${context.requestId} です。`,
      en: `The hub failed; the log has it under the request id ${context.requestId}.`,
    });
  });
  if (result instanceof DeliveryError) return fail(context, delivery, result);
  if (result.state === 'SKIPPED')
    return settle(context, delivery, { state: 'SKIPPED', remark: result.reason });
  return settle(context, delivery, {
    state: 'DELIVERED',
    attempts: delivery.attempts + 1,
    remark: null,
  });
}

export function deliveryTask(senders: Record<DeliveryChannel, Send>): Task<{ deliveryId: string }> {
  return {
    name: DELIVERY_TASK,
    async run(context, { deliveryId }) {
      const delivery = await context.db.findOneBy(Deliveries, { id: deliveryId, state: 'PENDING' });
      if (delivery) await attempt(context, delivery, senders[delivery.channel]);
    },
  };
}

import type { Task } from '../../../platform/background/jobs.ts';
import { plus } from '../../../platform/clock.ts';
import type { Attempt } from '../../../platform/couriers.ts';
import { prepared } from '../../../platform/database/prepared.ts';
import { updateRows } from '../../../platform/database/rows.ts';
import { columnsOf } from '../../../platform/database/table.ts';
import { readTogether } from '../../../platform/database/together.ts';
import { batched } from '../../../platform/graph/batch.ts';
import { DeliveryError } from '../../../platform/outbound.ts';
import { allEnded } from '../../../platform/repeat.ts';
import type { Context } from '../../../platform/services.ts';
import type { DeliveryChannel } from '../schema.generated.ts';
import { DELIVERY_TASK, queue } from './lanes.ts';
import { waitAfter } from './schedule.ts';
import { Deliveries, Pauses, type Delivery } from './tables.ts';

export type Send = (context: Context, delivery: Delivery) => Promise<Attempt>;

type Ending = Pick<Delivery, 'id' | 'state' | 'attempts' | 'remark'>;

type Pending = Delivery & { pausedUntil: Date | null };

const readPending = readTogether<{ ids: string[] }, Pending>(
  { ids: 'uuid[]' },
  `SELECT ${columnsOf(Deliveries, 'delivery')}, pauses.until AS "pausedUntil"
   FROM messaging.deliveries delivery LEFT JOIN messaging.pauses USING (receiver_id)
   WHERE delivery.id = ANY(given.ids) AND state = 'PENDING' ORDER BY delivery.serial`,
);

/** Only while it is still pending: a newer delivery may have taken its place meanwhile. */
const finish = batched<void, Ending>(async ({ db, clock }, endings) => {
  await db.query(
    prepared(`UPDATE messaging.deliveries SET state = ending.state, attempts = ending.attempts,
       remark = ending.remark, next_attempt_at = NULL, finished_at = $2
     FROM jsonb_to_recordset($1) AS ending (id uuid, state text, attempts integer, remark jsonb)
     WHERE deliveries.id = ending.id AND deliveries.state = 'PENDING'`),
    [JSON.stringify(endings), clock.now()],
  );
  return endings.map(() => undefined);
});

function postpone(
  { db, clock }: Context,
  delivery: Delivery,
  changes: Partial<Delivery>,
  wait: number,
): Promise<void> {
  const pending = { id: delivery.id, state: 'PENDING' } as const;
  const nextAttemptAt = plus(clock.now(), wait);
  return db.transaction(async (tx) => {
    await updateRows(tx, Deliveries, pending, { ...changes, nextAttemptAt });
    await queue(tx, delivery, wait);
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
    return finish(context, { id: delivery.id, ...tried, state: 'FAILED' });
  return postpone(context, delivery, tried, waitAfter(tried.attempts, advice.pause));
}

async function attempt(context: Context, delivery: Pending, send: Send): Promise<void> {
  const pause = Number(delivery.pausedUntil) - Number(context.clock.now());
  if (pause > 0) return postpone(context, delivery, {}, pause);

  const result = await send(context, delivery).catch((error: unknown) => {
    if (error instanceof DeliveryError) return error;
    context.log.error({ error, requestId: context.requestId }, 'a delivery could not be prepared');
    return new DeliveryError({
      ja: `ハブで問題が起きました。ログの番号は ${context.requestId} です。`,
      en: `The hub failed; the log has it under the request id ${context.requestId}.`,
    });
  });
  if (result instanceof DeliveryError) return fail(context, delivery, result);
  const { id, attempts } = delivery;
  if (result.state === 'SKIPPED')
    return finish(context, { id, state: 'SKIPPED', attempts, remark: result.reason });
  return finish(context, { id, state: 'DELIVERED', attempts: attempts + 1, remark: null });
}

export function deliveryTask(
  senders: Record<DeliveryChannel, Send>,
): Task<{ deliveryIds: string[] }> {
  return {
    name: DELIVERY_TASK,
    async run(context, { deliveryIds }) {
      const pending = await readPending(context.db, { ids: deliveryIds });
      await allEnded(pending.map((each) => attempt(context, each, senders[each.channel])));
    },
  };
}

import { randomUUID } from 'node:crypto';
import { In } from 'typeorm';
import { z } from 'zod';
import { organisationOf, type Actor } from '../../../platform/access/actor.ts';
import { plus } from '../../../platform/clock.ts';
import type { Database } from '../../../platform/database/database.ts';
import { given, insertThoseNew, lockRow, updateRows } from '../../../platform/database/rows.ts';
import { page, type Connection } from '../../../platform/graph/paging.ts';
import { id, idFilter, parseInput } from '../../../platform/input.ts';
import type { Context } from '../../../platform/services.ts';
import type { WriteContext } from '../../../platform/writes/write.ts';
import { missing } from '../messages.ts';
import type { DeliveryPayload } from '../models.ts';
import type * as Schema from '../schema.generated.ts';
import { queue, queueFirstAttempts } from './lanes.ts';
import { KEEPS_TRYING } from './schedule.ts';
import { Deliveries, Pauses, type Delivery } from './tables.ts';

type NewDelivery = Pick<
  Delivery,
  'channel' | 'receiverId' | 'causeId' | 'organisationId' | 'patientId' | 'patientNumber'
>;

/** The administrator looks after every organisation's channels. */
export function ownedBy(actor: Actor): { organisationId?: string } {
  return actor.role === 'ADMIN' ? {} : { organisationId: organisationOf(actor) };
}

/** Returns the new ones' ids. A cause that has a delivery for the receiver already gets no other. */
export async function addDeliveries(
  db: Database,
  now: Date,
  wanted: readonly NewDelivery[],
): Promise<string[]> {
  const untried = { state: 'PENDING', attempts: 0, remark: null, finishedAt: null } as const;
  const deliveries = wanted.map((fields) => ({
    ...fields,
    ...untried,
    id: randomUUID(),
    createdAt: now,
    nextAttemptAt: now,
    givesUpAt: plus(now, KEEPS_TRYING[fields.channel]),
  }));
  const added = await insertThoseNew(db, Deliveries, deliveries);
  await queueFirstAttempts(
    db,
    deliveries.filter((each) => added.has(each.id)),
  );
  return [...added];
}

export function listDeliveries(
  { db, actor }: Context,
  args: Schema.QueryDeliveriesArgs,
): Promise<Connection<Delivery>> {
  const where = given<Delivery>({
    state: args.state,
    channel: args.channel,
    patientId: idFilter(args.patientId),
  });
  return page(
    db.createQueryBuilder(Deliveries, 'delivery').where({ ...where, ...ownedBy(actor) }),
    args,
    'newest first',
  );
}

export async function loadDelivery(
  { db, actor }: Context,
  deliveryId?: string,
): Promise<Delivery | null> {
  return deliveryId ? db.findOneBy(Deliveries, { id: deliveryId, ...ownedBy(actor) }) : null;
}

export async function revive(db: Database, now: Date, delivery: Delivery): Promise<void> {
  const givesUpAt = plus(now, KEEPS_TRYING[delivery.channel]);
  await updateRows(
    db,
    Deliveries,
    { id: delivery.id },
    { state: 'PENDING', nextAttemptAt: now, givesUpAt, finishedAt: null },
  );
  await db.delete(Pauses, { receiverId: delivery.receiverId });
  await queue(db, delivery);
}

export const UNFINISHED = In<Schema.DeliveryState>(['PENDING', 'FAILED']);

export function retryDelivery(
  context: WriteContext,
  input: Schema.DeliveryRetryInput,
): Promise<DeliveryPayload> {
  const { deliveryId } = parseInput(z.object({ deliveryId: id }), input);
  return context.write(async ({ db, actor, now }) => {
    const where = { id: deliveryId, state: UNFINISHED, ...ownedBy(actor) };
    await revive(db, now, await lockRow(db, Deliveries, where, missing.delivery, 'deliveryId'));
    return { deliveryId };
  });
}

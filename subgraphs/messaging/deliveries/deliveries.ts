import { randomUUID } from 'node:crypto';
import { In } from 'typeorm';
import { z } from 'zod';
import { organisationOf, type Actor } from '../../../platform/access/actor.ts';
import { enqueue } from '../../../platform/background/jobs.ts';
import { plus } from '../../../platform/clock.ts';
import type { Database } from '../../../platform/database/database.ts';
import { given, insertNew, lockRow, updateRows } from '../../../platform/database/rows.ts';
import { page, type Connection } from '../../../platform/graph/paging.ts';
import { id, idFilter, parseInput } from '../../../platform/input.ts';
import type { Context } from '../../../platform/services.ts';
import type { WriteContext } from '../../../platform/writes/write.ts';
import { missing } from '../messages.ts';
import type { DeliveryPayload } from '../models.ts';
import type * as Schema from '../schema.generated.ts';
import { Deliveries, Pauses, type Delivery } from '../tables.ts';
import { KEEPS_TRYING } from './schedule.ts';

export const DELIVERY_TASK = 'delivery';

type NewDelivery = Pick<
  Delivery,
  'channel' | 'receiverId' | 'causeId' | 'organisationId' | 'patientId' | 'patientNumber'
>;

/** The administrator looks after every organisation's channels. */
export function ownedBy(actor: Actor): { organisationId?: string } {
  return actor.role === 'ADMIN' ? {} : { organisationId: organisationOf(actor) };
}

export function queue(
  db: Database,
  { id: deliveryId, receiverId }: Pick<Delivery, 'id' | 'receiverId'>,
  delay = 0,
): Promise<void> {
  return enqueue(db, DELIVERY_TASK, { deliveryId }, { delay, lane: receiverId, key: deliveryId });
}

/** Returns the new delivery's id, or undefined if this cause has one for the receiver already. */
export async function addDelivery(
  db: Database,
  now: Date,
  fields: NewDelivery,
): Promise<string | undefined> {
  const delivery = { ...fields, id: randomUUID(), createdAt: now, nextAttemptAt: now };
  const untried = { state: 'PENDING', attempts: 0, remark: null, finishedAt: null } as const;
  const givesUpAt = plus(now, KEEPS_TRYING[fields.channel]);
  if (!(await insertNew(db, Deliveries, { ...delivery, ...untried, givesUpAt }))) return undefined;
  await queue(db, delivery);
  return delivery.id;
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

import { IsNull, MoreThan } from 'typeorm';
import { organisationOf } from '../../../platform/access/actor.ts';
import { HOUR, plus } from '../../../platform/clock.ts';
import { insertThoseNew, type NewRow } from '../../../platform/database/rows.ts';
import { rowsBy } from '../../../platform/database/together.ts';
import { batched, loadMany, loadOne, present } from '../../../platform/graph/batch.ts';
import { page, type Connection, type PageArguments } from '../../../platform/graph/paging.ts';
import { ask } from '../../../platform/graph/port.ts';
import { isId } from '../../../platform/input.ts';
import type { Context } from '../../../platform/services.ts';
import type { Send } from '../deliveries/attempt.ts';
import { Notices, type Notice } from '../notices/tables.ts';
import type { Ports } from '../ports.ts';
import { Outbox, type OutboxMessage } from './tables.ts';

interface Phone {
  id: string;
  number: string;
  ownerId: string;
}
interface Numbers {
  nodes: Phone[];
  pageInfo: { hasNextPage: boolean; endCursor: string };
}

// A text may hold the complaint, which a hospital sees for no longer than this.
const SHOWN_FOR = 48 * HOUR;

const NUMBERS = `query ($ownerIds: [ID!], $after: String) {
  phoneNumbers(ownerIds: $ownerIds, after: $after, first: 100) {
    nodes { id number ownerId } pageInfo { hasNextPage endCursor }
  }
}`;

/** The numbers registered for these crews and organisations. */
export async function phoneNumbersOf(
  context: Context,
  ownerIds: string[],
  after?: string,
): Promise<Phone[]> {
  const { nodes, pageInfo } = (
    await ask<{ phoneNumbers: Numbers }>(context, NUMBERS, { ownerIds, after })
  ).phoneNumbers;
  if (!pageInfo.hasNextPage) return nodes;
  return [...nodes, ...(await phoneNumbersOf(context, ownerIds, pageInfo.endCursor))];
}

const noticesWith = rowsBy(Notices, 'id');
const loadPhones = loadMany<Phone>(({ ownerId }) => ownerId, phoneNumbersOf);
const loadAnyNotice = loadOne<Notice>(
  ({ id }) => id,
  isId,
  ({ db }, ids) => noticesWith(db, ids),
);
const keepInOutbox = batched<void, NewRow<OutboxMessage>>(async ({ db }, messages) => {
  await insertThoseNew(db, Outbox, messages);
  return messages.map(() => undefined);
});

/** A text that waited for a dead channel must not announce an aircraft after it was stood down. */
async function isOvertaken(
  { db }: Context,
  { kind, missionId, organisationId, crewId, serial }: Notice,
): Promise<boolean> {
  if (kind !== 'HELI_MISSION' || !missionId) return false;
  const later = { missionId, organisationId, crewId: crewId ?? IsNull(), serial: MoreThan(serial) };
  return db.existsBy(Notices, { ...later, kind: 'HELI_STAND_DOWN' });
}

export function smsSender({ couriers }: Ports): Send {
  return async (context, delivery) => {
    const notice = await present(loadAnyNotice(context, delivery.causeId));
    const ownerId = notice.crewId ?? notice.organisationId;
    const phone = (await loadPhones(context, ownerId)).find(({ id }) => id === delivery.receiverId);
    if (!phone)
      return {
        state: 'SKIPPED',
        reason: {
          ja: 'この電話番号は、もう登録されていません。',
          en: 'The number is no longer registered.',
        },
      };
    if (await isOvertaken(context, notice))
      return {
        state: 'SKIPPED',
        reason: {
          ja: '出動は、その後取りやめになりました。',
          en: 'The mission has been stood down since.',
        },
      };
    return couriers.sms(context, phone.number, notice, async (text) => {
      const kept = {
        id: delivery.id,
        ownerId,
        patientId: notice.patientId,
        to: phone.number,
        text,
      };
      await keepInOutbox(context, { ...kept, createdAt: context.clock.now() });
    });
  };
}

export function listOutbox(
  { db, actor, clock }: Context,
  args: PageArguments,
): Promise<Connection<OutboxMessage>> {
  const own = {
    ownerId: actor.crewId ?? organisationOf(actor),
    createdAt: MoreThan(plus(clock.now(), -SHOWN_FOR)),
  };
  return page(db.createQueryBuilder(Outbox, 'message').where(own), args, 'newest first');
}

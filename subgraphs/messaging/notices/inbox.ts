import { In, IsNull, MoreThan, type FindOptionsWhere } from 'typeorm';
import { z } from 'zod';
import { organisationOf, type Actor } from '../../../platform/access/actor.ts';
import { HOUR, plus } from '../../../platform/clock.ts';
import { given, lockRow, updateRows } from '../../../platform/database/rows.ts';
import { audience } from '../../../platform/events/audience.ts';
import { Feed } from '../../../platform/events/feed-fields.ts';
import { loadMany, loadOne } from '../../../platform/graph/batch.ts';
import { visiblePatientIds } from '../../../platform/graph/lookups.ts';
import { page, type Connection } from '../../../platform/graph/paging.ts';
import { id, idFilter, isId, parseInput } from '../../../platform/input.ts';
import type { Context } from '../../../platform/services.ts';
import type { Transaction, WriteContext } from '../../../platform/writes/write.ts';
import { missing } from '../messages.ts';
import type { NoticeEvent, NoticePayload } from '../models.ts';
import type * as Schema from '../schema.generated.ts';
import { Notices, type Notice } from './tables.ts';

export const noticeFeed = new Feed<NoticeEvent>('notices');

/** The recipient may have made ready for a patient or an aircraft, so it has to see that none is coming. */
export const STAYING: Schema.NoticeKind[] = ['CANCELLED', 'REDIRECTED', 'HELI_STAND_DOWN'];
const LAPSES_AFTER = 12 * HOUR;

function addressedTo(actor: Actor): FindOptionsWhere<Notice> {
  return { organisationId: organisationOf(actor), ...(actor.crewId && { crewId: actor.crewId }) };
}

export function announce(
  tx: Transaction,
  kind: Schema.NoticeEventKind,
  notice: Omit<Notice, 'serial'>,
): void {
  const keys = [
    audience.organisation(notice.organisationId),
    ...(notice.crewId ? [audience.crew(notice.crewId)] : []),
  ];
  tx.publish({ feed: noticeFeed.name, kind, data: { noticeId: notice.id }, audience: keys });
}

export const loadNotice = loadOne<Notice>(
  (notice) => notice.id,
  isId,
  ({ db, actor }, ids) => db.findBy(Notices, { id: In(ids), ...addressedTo(actor) }),
);

/** Empty for a patient that the caller may not see. */
export const loadFirstNotices = loadMany<Notice>(
  ({ patientId }) => patientId,
  async (context, ids) => {
    const where = {
      patientId: In(await visiblePatientIds(context, ids)),
      kind: 'NEW_PATIENT',
    } as const;
    return context.db.find(Notices, { where, order: { serial: 'ASC' } });
  },
);

export async function listNotices(
  context: Context,
  args: Schema.QueryNoticesArgs,
): Promise<Connection<Notice> & { eventCursor: string }> {
  const own = {
    ...given<Notice>({ patientId: idFilter(args.patientId) }),
    ...addressedTo(context.actor),
  };
  const current = [
    { kind: In(STAYING) },
    { createdAt: MoreThan(plus(context.clock.now(), -LAPSES_AFTER)) },
  ];
  const query = context.db.createQueryBuilder(Notices, 'notice').where(own);
  if (!args.all) query.andWhere({ dismissedAt: IsNull() }).andWhere(current);
  const eventCursor = await noticeFeed.currentCursor(context);
  return { ...(await page(query, args, 'newest first')), eventCursor };
}

export function dismissNotice(
  context: WriteContext,
  input: Schema.NoticeDismissInput,
): Promise<NoticePayload> {
  const { noticeId } = parseInput(z.object({ noticeId: id }), input);
  return context.write(async (tx) => {
    const notice = await lockRow(
      tx.db,
      Notices,
      { id: noticeId, crewId: IsNull(), ...addressedTo(tx.actor) },
      missing.notice,
      'noticeId',
    );
    if (notice.dismissedAt) return { noticeId };
    await updateRows(tx.db, Notices, { id: noticeId }, { dismissedAt: tx.now });
    announce(tx, 'DISMISSED', notice);
    return { noticeId };
  });
}

import { randomUUID } from 'node:crypto';
import { In, type FindOptionsWhere } from 'typeorm';
import { z } from 'zod';
import { organisationOf, type Actor } from '../../../platform/access/actor.ts';
import { given, insertRow, lockRow, updateRows } from '../../../platform/database/rows.ts';
import { loadOne } from '../../../platform/graph/batch.ts';
import { page, type Connection } from '../../../platform/graph/paging.ts';
import { choice, id, isId, parseInput, text } from '../../../platform/input.ts';
import { refusal } from '../../../platform/problems.ts';
import type { Context } from '../../../platform/services.ts';
import type { WriteContext } from '../../../platform/writes/write.ts';
import { incidentOfLog } from '../logs/save.ts';
import { Logs } from '../logs/tables.ts';
import { messages, missing } from '../messages.ts';
import type { GuidanceReviewPayload } from '../models.ts';
import type * as Schema from '../schema.generated.ts';
import { Reviews, type Review } from './tables.ts';

type Outcome = Promise<GuidanceReviewPayload>;

const flagging = z.object({ logId: id, reason: text(1000) });
const conclusion = z.object({
  reviewId: id,
  verdict: choice<Schema.GuidanceVerdict>(),
  comment: text(4000),
});

/** A review has a council only once it is submitted. */
function own(actor: Actor): FindOptionsWhere<Review> {
  return { [actor.role === 'REVIEWER' ? 'councilId' : 'departmentId']: organisationOf(actor) };
}

function loadBy(
  column: 'id' | 'logId',
): (context: Context, key: unknown) => Promise<Review | null> {
  return loadOne<Review>(
    (review) => review[column],
    isId,
    ({ db, actor }, keys) => db.findBy(Reviews, { ...own(actor), [column]: In(keys) }),
  );
}

export const loadReview = loadBy('id');
export const loadReviewOfLog = loadBy('logId');

export function listReviews(
  { db, actor }: Context,
  args: Schema.QueryGuidanceReviewsArgs,
): Promise<Connection<Review>> {
  const where = { ...own(actor), ...given<Review>({ state: args.state }) };
  return page(db.createQueryBuilder(Reviews, 'review').where(where), args, 'newest first');
}

export async function flagLog(
  context: WriteContext,
  input: Schema.GuidanceReviewFlagInput,
): Outcome {
  const { logId, reason } = parseInput(flagging, input);
  if ((await incidentOfLog(context, logId)).drill)
    throw refusal(messages.DRILL_NOT_REVIEWED(), 'logId');
  return context.write(async ({ db, now }) => {
    const { departmentId } = await lockRow(db, Logs, { id: logId }, missing.log, 'logId');
    const earlier = await db.findOneBy(Reviews, { logId });
    if (earlier) {
      if (reason !== undefined)
        await updateRows(db, Reviews, { logId }, { reason, writtenAt: now });
      return { reviewId: earlier.id };
    }
    const reviewId = randomUUID();
    await insertRow(db, Reviews, {
      id: reviewId,
      logId,
      departmentId,
      state: 'FLAGGED',
      reason: reason ?? null,
      flaggedAt: now,
      writtenAt: now,
      councilId: null,
      summary: null,
      submittedCase: null,
      submittedAt: null,
      findings: [],
    });
    return { reviewId };
  });
}

export function concludeReview(
  context: WriteContext,
  input: Schema.GuidanceReviewConcludeInput,
): Outcome {
  const { reviewId, verdict, comment = null } = parseInput(conclusion, input);
  return context.write(async ({ db, actor, now }) => {
    const { findings } = await lockRow(
      db,
      Reviews,
      { ...own(actor), id: reviewId },
      missing.review,
      'reviewId',
    );
    const last = findings.at(-1);
    if (last?.verdict === verdict && last.comment === comment) return { reviewId };
    await updateRows(
      db,
      Reviews,
      { id: reviewId },
      {
        state: 'REVIEWED',
        findings: [...findings, { verdict, comment, recordedAt: now.toISOString() }],
        writtenAt: now,
      },
    );
    return { reviewId };
  });
}

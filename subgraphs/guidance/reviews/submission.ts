// What a council reads. The preview and the submission make it in the same way.
import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { lockRow, updateRows } from '../../../platform/database/rows.ts';
import { ask } from '../../../platform/graph/port.ts';
import { id, parseInput, text } from '../../../platform/input.ts';
import { refusal } from '../../../platform/problems.ts';
import type { Context } from '../../../platform/services.ts';
import type { WriteContext } from '../../../platform/writes/write.ts';
import { Instructors } from '../instructors/tables.ts';
import { loadLog } from '../logs/load.ts';
import type { Log } from '../logs/tables.ts';
import { messages, missing } from '../messages.ts';
import type { GuidanceReviewPayload } from '../models.ts';
import { masked, patientFacts } from '../ports.ts';
import type * as Schema from '../schema.generated.ts';
import { viewOf } from '../sessions/view.ts';
import { caseOf, type Case } from './case.ts';
import { loadReview } from './reviews.ts';
import { Reviews, type Review } from './tables.ts';

const draft = z.object({ reviewId: id, summary: text(4000) });
const submission = draft.extend({ councilId: id });

async function currentCase(context: Context, log: Log): Promise<Case> {
  const entries = (await viewOf(context, log))?.entries ?? [];
  return caseOf(log, entries, await patientFacts(context, log));
}

/** The log keeps the name that its instructor had then, which the roster may no longer have. */
async function dispatchersNames({ db }: Context, log: Log): Promise<string[]> {
  const roster = await db.findBy(Instructors, { departmentId: log.departmentId });
  return [...new Set([log.instructorName, ...roster.map(({ name }) => name)])];
}

async function copyForCouncil(
  context: Context,
  { reviewId, summary }: z.output<typeof draft>,
): Promise<{ summary: string | null; case: Case }> {
  const review = await loadReview(context, reviewId);
  const log = await loadLog(context, review?.logId);
  if (!review || !log) throw refusal(missing.review, 'reviewId');
  if (log.voidedAt) throw refusal(messages.GUIDANCE_VOIDED(), 'reviewId');
  if (log.state === 'OPEN' && !log.erasedAt)
    throw refusal(messages.SESSION_STILL_OPEN(), 'reviewId');
  const written =
    summary &&
    (await masked(context, log.incidentId, summary, await dispatchersNames(context, log)));
  return {
    summary: written === undefined ? review.summary : written,
    case: await currentCase(context, log),
  };
}

export async function previewReview(
  context: Context,
  args: Schema.QueryGuidanceReviewPreviewArgs,
): Promise<Schema.GuidanceReviewPreview | null> {
  if (!(await loadReview(context, args.reviewId))) return null;
  return copyForCouncil(context, parseInput(draft, args));
}

async function requireCouncil(context: Context, councilId: string): Promise<void> {
  const { organisations } = await ask<{ organisations: { nodes: { prefectureCode: string }[] } }>(
    context,
    'query ($ids: [ID!]) { organisations(ids: $ids, kind: MEDICAL_CONTROL_COUNCIL) { nodes { prefectureCode } } }',
    { ids: [councilId] },
  );
  if (organisations.nodes[0]?.prefectureCode !== context.actor.prefectureCode)
    throw refusal(missing.council, 'councilId');
}

export async function submitReview(
  context: WriteContext,
  input: Schema.GuidanceReviewSubmitInput,
): Promise<GuidanceReviewPayload> {
  const { councilId, ...written } = parseInput(submission, input);
  const { reviewId } = written;
  const { summary, case: submittedCase } = await copyForCouncil(context, written);
  await requireCouncil(context, councilId);
  return context.write(async ({ db, now }) => {
    const { state } = await lockRow(db, Reviews, { id: reviewId }, missing.review, 'reviewId');
    if (state === 'REVIEWED') throw refusal(messages.ALREADY_REVIEWED(), 'reviewId');
    await updateRows(
      db,
      Reviews,
      { id: reviewId },
      { councilId, summary, submittedCase, state: 'SUBMITTED', submittedAt: now, writtenAt: now },
    );
    return { reviewId };
  });
}

/** The council cannot see the log, and so is not told. */
export async function isOutdated(context: Context, review: Review): Promise<boolean> {
  const log = review.state === 'SUBMITTED' && (await loadLog(context, review.logId));
  if (!log || log.voidedAt) return false;
  const asStored: unknown = JSON.parse(JSON.stringify(await currentCase(context, log)));
  return !isDeepStrictEqual(asStored, review.submittedCase);
}

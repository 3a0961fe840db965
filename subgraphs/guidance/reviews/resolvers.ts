import { reference } from '../../../platform/graph/batch.ts';
import { loadLog } from '../logs/load.ts';
import type { Resolvers } from '../schema.generated.ts';
import { concludeReview, flagLog, listReviews, loadReview, loadReviewOfLog } from './reviews.ts';
import { isOutdated, previewReview, submitReview } from './submission.ts';

export const resolvers: Resolvers = {
  Query: {
    guidanceReviews: (_, args, context) => listReviews(context, args),
    guidanceReviewPreview: (_, args, context) => previewReview(context, args),
  },
  Mutation: {
    guidanceReviewFlag: (_, { input }, context) => flagLog(context, input),
    guidanceReviewSubmit: (_, { input }, context) => submitReview(context, input),
    guidanceReviewConclude: (_, { input }, context) => concludeReview(context, input),
  },
  GuidanceLog: {
    review: ({ id }, _, context) =>
      context.actor.role === 'CREW' ? null : loadReviewOfLog(context, id),
  },
  GuidanceReview: {
    log: ({ logId }, _, context) => loadLog(context, logId),
    reason: ({ reason }, _, { actor }) => (actor.role === 'REVIEWER' ? null : reason),
    flaggedAt: ({ flaggedAt }, _, { actor }) => (actor.role === 'REVIEWER' ? null : flaggedAt),
    fireDepartment: ({ departmentId }) => reference(departmentId),
    council: ({ councilId }) => reference(councilId),
    case: ({ submittedCase }) => submittedCase,
    outdated: (review, _, context) => isOutdated(context, review),
    findings: ({ findings }) =>
      findings.map((each) => ({ ...each, recordedAt: new Date(each.recordedAt) })),
  },
  GuidanceReviewPayload: { review: ({ reviewId }, _, context) => loadReview(context, reviewId) },
};

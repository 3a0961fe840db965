import { page } from '../../../platform/graph/paging.ts';
import { loadMission } from '../missions/parties.ts';
import type { Resolvers } from '../schema.generated.ts';
import { review } from './review.ts';
import { fileReport, visibleReports } from './safety-reports.ts';

export const resolvers: Resolvers = {
  Query: {
    heliReview: (_, args, context) => review(context, args),
    heliSafetyReports: (_, args, context) =>
      page(
        visibleReports(context).andWhere(args.kind ? 'report.kind = :kind' : 'TRUE', {
          kind: args.kind,
        }),
        args,
        'newest first',
      ),
  },
  Mutation: { heliSafetyReportFile: (_, { input }, context) => fileReport(context, input) },
  HeliSafetyReport: { mission: ({ missionId }, _, context) => loadMission(context, missionId) },
  HeliSafetyReportPayload: {
    report: ({ reportId }, _, context) =>
      reportId
        ? visibleReports(context).andWhere('report.id = :reportId', { reportId }).getOne()
        : null,
  },
};

import { reference } from '../../../platform/graph/batch.ts';
import type { Resolvers } from '../schema.generated.ts';
import { acceptanceStatistics } from './acceptance.ts';
import { transportBreakdown, transportStatistics } from './measures.ts';

export const resolvers: Resolvers = {
  Query: {
    transportStatistics: (_, args, context) => transportStatistics(context, args),
    transportBreakdown: (_, args, context) => transportBreakdown(context, args),
    acceptanceStatistics: (_, args, context) => acceptanceStatistics(context, args),
  },
  StatisticsGroup: {
    fireDepartment: ({ departmentId }) => reference(departmentId),
    crew: ({ crewId }) => reference(crewId),
    hospital: ({ hospitalId }) => reference(hospitalId),
  },
};

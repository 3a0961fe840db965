import type { Resolvers } from '../schema.generated.ts';
import { guidanceStatistics } from './statistics.ts';

export const resolvers: Resolvers = {
  Query: { guidanceStatistics: (_, args, context) => guidanceStatistics(context, args) },
};

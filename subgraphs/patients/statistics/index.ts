import type { Feature } from '../../../platform/graph/features.ts';
import { createStatistics } from '../migrations/create-statistics.ts';
import { copyAnswers } from './answers.ts';
import { resolvers } from './resolvers.ts';

export const statistics: Feature = {
  resolvers: [resolvers],
  migrations: [createStatistics],
  reactions: [copyAnswers],
};

import type { Resolvers } from '../schema.generated.ts';
import { countOpenCases } from './open-cases.ts';

export const resolvers: Resolvers = {
  Query: { openCases: (_, { of }, context) => countOpenCases(context, of) },
};

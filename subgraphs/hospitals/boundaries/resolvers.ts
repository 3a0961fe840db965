import type { Resolvers } from '../schema.generated.ts';
import { importBoundaries } from './import-boundaries.ts';
import { municipalitiesAt, municipalityAt } from './locate.ts';

export const resolvers: Resolvers = {
  Query: {
    municipalityAt: (_, args, context) => municipalityAt(context, args),
    municipalitiesAt: (_, args, context) => municipalitiesAt(context, args),
  },
  Mutation: { boundariesImport: (_, { input }, context) => importBoundaries(context, input) },
};

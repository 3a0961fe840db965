import type { Resolvers } from '../schema.generated.ts';
import { importBoundaries } from './import-boundaries.ts';
import { municipalitiesAt, municipalityAt } from './locate.ts';
import { municipalitiesNamedIn } from './named.ts';

export const resolvers: Resolvers = {
  Query: {
    municipalityAt: (_, args, context) => municipalityAt(context, args),
    municipalitiesAt: (_, args, context) => municipalitiesAt(context, args),
    municipalitiesNamedIn: (_, args, context) => municipalitiesNamedIn(context, args),
  },
  Mutation: { boundariesImport: (_, { input }, context) => importBoundaries(context, input) },
};

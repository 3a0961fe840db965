import type { Resolvers } from '../../schema.generated.ts';
import { importReports } from './import-reports.ts';

export const resolvers: Resolvers = {
  Mutation: { disasterReportsImport: (_, { input }, context) => importReports(context, input) },
};

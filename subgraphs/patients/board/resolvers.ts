import type { Resolvers } from '../schema.generated.ts';
import { listPatients } from './board.ts';

export const resolvers: Resolvers = {
  Query: { patients: (_, args, context) => listPatients(context, args) },
};

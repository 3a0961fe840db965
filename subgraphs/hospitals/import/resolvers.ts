import type { Resolvers } from '../schema.generated.ts';
import { importHospitals } from './import-hospitals.ts';

export const resolvers: Resolvers = {
  Mutation: { hospitalsImport: (_, { input }, context) => importHospitals(context, input) },
  ImportNote: { message: ({ text }, _, { language }) => text[language] },
};

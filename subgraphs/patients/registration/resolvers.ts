import type { Resolvers } from '../schema.generated.ts';
import { correctPatient } from './correct.ts';
import { registerPatient } from './register.ts';

export const resolvers: Resolvers = {
  Mutation: {
    patientRegister: (_, { input }, context) => registerPatient(context, input),
    patientUpdate: (_, { input }, context) => correctPatient(context, input),
  },
};

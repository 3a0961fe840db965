import type { Resolvers } from '../schema.generated.ts';
import { correctPatient } from './correct.ts';
import { keepPatient } from './keep.ts';
import { movePatient } from './move.ts';
import { registerPatient } from './register.ts';

export const resolvers: Resolvers = {
  Mutation: {
    patientRegister: (_, { input }, context) => registerPatient(context, input),
    patientMove: (_, { input }, context) => movePatient(context, input),
    patientKeep: (_, { input }, context) => keepPatient(context, input),
    patientUpdate: (_, { input }, context) => correctPatient(context, input),
  },
};

import type { Resolvers } from '../../schema.generated.ts';
import { removePassword, setPassword, startTotp } from './passwords.ts';

export const resolvers: Resolvers = {
  Mutation: {
    totpStart: (_, __, context) => startTotp(context),
    passwordSet: (_, { input }, context) => setPassword(context, input),
    passwordRemove: (_, __, context) => removePassword(context),
  },
  TotpStartPayload: { enrolment: ({ secret }) => secret },
};

import type { Resolvers } from '../schema.generated.ts';
import { grantAccess, revokeAccess } from './grants.ts';

export const resolvers: Resolvers = {
  Mutation: {
    patientAccessGrant: (_, { input }, context) => grantAccess(context, input),
    patientAccessRevoke: (_, { input }, context) => revokeAccess(context, input),
  },
};

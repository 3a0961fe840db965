import type { Resolvers } from '../../schema.generated.ts';
import { addPasskey, removePasskey, renamePasskey, startPasskey } from './passkeys.ts';

export const resolvers: Resolvers = {
  Mutation: {
    passkeyStart: (_, { input }, context) => startPasskey(context, input),
    passkeyAdd: (_, { input }, context) => addPasskey(context, input),
    passkeyRename: (_, { input }, context) => renamePasskey(context, input),
    passkeyRemove: (_, { input }, context) => removePasskey(context, input),
  },
  PasskeyStartPayload: { options: ({ secret }) => secret },
};

import { loadAccount } from '../../loaders.ts';
import type { Resolvers } from '../../schema.generated.ts';
import { listSignIns } from './history.ts';

export const resolvers: Resolvers = {
  Query: {
    signIns: (_, args, context) => listSignIns(context, args),
  },
  Viewer: {
    signIns: ({ id }, args, context) => listSignIns(context, { ...args, userId: id }),
  },
  SignIn: { user: ({ accountId }, _, context) => loadAccount(context, accountId) },
};

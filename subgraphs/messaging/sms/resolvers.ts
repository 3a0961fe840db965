import type { Resolvers } from '../schema.generated.ts';
import { listOutbox } from './sms.ts';

export const resolvers: Resolvers = {
  Query: { smsOutbox: (_, args, context) => listOutbox(context, args) },
};

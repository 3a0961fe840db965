import type { Resolvers } from '../schema.generated.ts';
import { actorName } from '../sign-in/viewer.ts';
import { listAuditEntries } from './audit-entries.ts';

export const resolvers: Resolvers = {
  Query: { auditEntries: (_, args, context) => listAuditEntries(context, args) },
  AuditEntry: {
    actorName: ({ actorKind, actorId }, _, context) => actorName(context, actorKind, actorId),
  },
};

import type { Resolvers } from '../schema.generated.ts';
import { loadPolicy, setPolicy } from './policies.ts';

export const resolvers: Resolvers = {
  Mutation: { noticePolicySet: (_, { input }, context) => setPolicy(context, input) },
  MedicalArea: { noticePolicy: ({ code }, _, context) => loadPolicy(context, code) },
  NoticePolicyPayload: {
    noticePolicy: ({ areaCode }, _, context) => (areaCode ? loadPolicy(context, areaCode) : null),
  },
};

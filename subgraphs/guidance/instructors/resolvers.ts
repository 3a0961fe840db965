import type { Resolvers } from '../schema.generated.ts';
import { listInstructors, loadInstructor, setInstructor } from './instructors.ts';

export const resolvers: Resolvers = {
  Query: { guidanceInstructors: (_, args, context) => listInstructors(context, args) },
  Mutation: { guidanceInstructorSet: (_, { input }, context) => setInstructor(context, input) },
  GuidanceInstructor: { accountId: ({ id }) => id },
  GuidanceInstructorPayload: {
    instructor: ({ accountId }, _, context) => loadInstructor(context, accountId),
  },
};

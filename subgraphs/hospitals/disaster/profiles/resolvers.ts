import type { Resolvers } from '../../schema.generated.ts';
import { deleteProfile, findProfile, listProfiles, saveProfile } from './profiles.ts';

export const resolvers: Resolvers = {
  Query: {
    emisProfile: (_, { name }, context) => findProfile(context, name),
    emisProfiles: (_, args, context) => listProfiles(context, args),
  },
  Mutation: {
    emisProfileSave: (_, { input }, context) => saveProfile(context, input),
    emisProfileDelete: (_, { input }, context) => deleteProfile(context, input),
  },
  EmisProfilePayload: { profile: ({ name }, _, context) => findProfile(context, name) },
};

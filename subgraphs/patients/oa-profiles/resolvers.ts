import type { Resolvers } from '../schema.generated.ts';
import { deleteProfile, findProfile, listProfiles, saveProfile } from './profiles.ts';

export const resolvers: Resolvers = {
  Query: {
    oaProfile: (_, { name }, context) => findProfile(context, name),
    oaProfiles: (_, args, context) => listProfiles(context, args),
  },
  Mutation: {
    oaProfileSave: (_, { input }, context) => saveProfile(context, input),
    oaProfileDelete: (_, { input }, context) => deleteProfile(context, input),
  },
  OaProfilePayload: { profile: ({ name }, _, context) => findProfile(context, name) },
};

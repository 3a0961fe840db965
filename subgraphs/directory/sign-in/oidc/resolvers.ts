import { loadOrganisation } from '../../loaders.ts';
import type { Resolvers } from '../../schema.generated.ts';
import {
  findProvider,
  listProviders,
  removeProvider,
  setProvider,
  updateProvider,
} from './providers.ts';

export const resolvers: Resolvers = {
  Query: {
    oidcProviders: (_, args, context) => listProviders(context, args),
  },
  Mutation: {
    oidcProviderSet: (_, { input }, context) => setProvider(context, input),
    oidcProviderUpdate: (_, { input }, context) => updateProvider(context, input),
    oidcProviderRemove: (_, { input }, context) => removeProvider(context, input),
  },
  OidcProvider: {
    organisation: ({ organisationId }, _, context) => loadOrganisation(context, organisationId),
    hospital: async ({ organisationId: id }, _, context) =>
      (await loadOrganisation(context, id)) ? null : { id },
  },
  OidcProviderPayload: {
    oidcProvider: ({ providerId }, _, context) => findProvider(context, providerId),
  },
};

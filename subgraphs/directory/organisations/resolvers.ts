import { loadOrganisation } from '../loaders.ts';
import type { Resolvers } from '../schema.generated.ts';
import { listDispatchers } from './dispatchers.ts';
import {
  archiveOrganisation,
  createOrganisation,
  listOrganisations,
  updateOrganisation,
} from './organisations.ts';

export const resolvers: Resolvers = {
  Query: { organisations: (_, args, context) => listOrganisations(context, args) },
  Mutation: {
    organisationCreate: (_, { input }, context) => createOrganisation(context, input),
    organisationUpdate: (_, { input }, context) => updateOrganisation(context, input),
    organisationArchive: (_, { input }, context) => archiveOrganisation(context, input),
  },
  Organisation: {
    __resolveReference: ({ id }, context) => loadOrganisation(context, id),
    dispatchers: ({ id }, _, context) => listDispatchers(context, id),
  },
  OrganisationPayload: {
    organisation: ({ organisationId }, _, context) => loadOrganisation(context, organisationId),
  },
};

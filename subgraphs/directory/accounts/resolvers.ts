import { loadAccount, loadOrganisation } from '../loaders.ts';
import type { ClientPayloadResolvers, Resolvers, UserResolvers } from '../schema.generated.ts';
import { listAccounts } from './accounts.ts';
import { setClientKeys } from './client-keys.ts';
import { createClient, deleteClient, rotateClientSecret, updateClient } from './clients.ts';
import { isMember, memberHospitals } from './membership.ts';
import { hospitalOf } from './roles.ts';
import { createUser, deleteUser, updateUser } from './users.ts';

const belonging: Pick<UserResolvers, 'organisation' | 'hospital'> = {
  organisation: ({ organisationId }, _, context) => loadOrganisation(context, organisationId),
  hospital: hospitalOf,
};

const clientPayload: ClientPayloadResolvers = {
  client: ({ accountId }, _, context) => loadAccount(context, accountId),
};

export const resolvers: Resolvers = {
  Query: {
    users: (_, args, context) => listAccounts(context, 'USER', args),
    clients: (_, args, context) => listAccounts(context, 'CLIENT', args),
  },
  Mutation: {
    userCreate: (_, { input }, context) => createUser(context, input),
    userUpdate: (_, { input }, context) => updateUser(context, input),
    userDelete: (_, { input }, context) => deleteUser(context, input),
    clientCreate: (_, { input }, context) => createClient(context, input),
    clientUpdate: (_, { input }, context) => updateClient(context, input),
    clientSecretRotate: (_, { input }, context) => rotateClientSecret(context, input),
    clientKeysSet: (_, { input }, context) => setClientKeys(context, input),
    clientDelete: (_, { input }, context) => deleteClient(context, input),
  },
  User: belonging,
  Client: { ...belonging, jwks: ({ jwks }) => jwks && JSON.stringify(jwks) },
  Hospital: { isMember: ({ id }, _, context) => isMember(context, id) },
  MedicalArea: { memberHospitals: ({ code }, _, context) => memberHospitals(context, code) },
  UserPayload: { user: ({ accountId }, _, context) => loadAccount(context, accountId) },
  ClientPayload: clientPayload,
  ClientSecretPayload: clientPayload,
};

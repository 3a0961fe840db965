import { sessionOf } from '../../../platform/access/sessions.ts';
import { hospitalOf } from '../accounts/roles.ts';
import { loadAccount, loadCrew, loadOrganisation } from '../loaders.ts';
import type { Resolvers } from '../schema.generated.ts';
import { credentialsChangeableUntil } from './credentials.ts';
import { signInMethods } from './methods.ts';
import { redirectUri } from './oidc/sign-in.ts';
import { signUserOut, signViewerOut } from './sign-out.ts';
import { actorName, vehicleOf } from './viewer.ts';

export const resolvers: Resolvers = {
  Query: {
    viewer: (_, __, { actor }) => actor,
    signInSettings: (_, __, context) => ({
      sendsEmail: Boolean(context.settings.smtpUrl),
      sessionHours: context.settings.userSessionHours,
      oidcRedirectUri: redirectUri(context.publicUrl()),
    }),
  },
  Mutation: {
    viewerSignOut: (_, { input }, context) => signViewerOut(context, input),
    userSignOut: (_, { input }, context) => signUserOut(context, input),
  },
  Viewer: {
    name: ({ kind, id }, _, context) => actorName(context, kind, id),
    organisation: ({ organisationId }, _, context) => loadOrganisation(context, organisationId),
    hospital: hospitalOf,
    crew: ({ crewId }, _, context) => loadCrew(context, crewId),
    vehicle: ({ id }, _, context) => vehicleOf(context, id),
    user: ({ kind, id }, _, context) => (kind === 'USER' ? loadAccount(context, id) : null),
    sessionExpiresAt: async (actor, _, { db }) => (await sessionOf(db, actor))?.expiresAt,
    credentialsChangeableUntil: (_, __, context) => credentialsChangeableUntil(context),
  },
  User: { signInMethods: ({ id }) => ({ accountId: id }) },
  SignInMethods: signInMethods,
};

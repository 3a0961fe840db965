import { renderSVG } from 'uqr';
import { sessionOf } from '../../../platform/access/sessions.ts';
import { hospitalOf } from '../accounts/roles.ts';
import { loadAccount, loadCrew, loadOrganisation } from '../loaders.ts';
import type { Resolvers } from '../schema.generated.ts';
import { credentialsChangeableUntil } from './credentials.ts';
import { listSignIns } from './history/history.ts';
import { inviteUser, issueSetupLink } from './links/issue.ts';
import { linkUrl } from './links/links.ts';
import { signInMethods } from './methods.ts';
import { findProvider, listProviders, removeProvider, setProvider } from './oidc/providers.ts';
import { redirectUri } from './oidc/sign-in.ts';
import { addPasskey, removePasskey, renamePasskey, startPasskey } from './passkeys/passkeys.ts';
import { removePassword, setPassword, startTotp } from './passwords/passwords.ts';
import { signUserOut, signViewerOut } from './sign-out.ts';
import { actorName, vehicleOf } from './viewer.ts';

export const resolvers: Resolvers = {
  Query: {
    viewer: (_, __, { actor }) => actor,
    signIns: (_, args, context) => listSignIns(context, args),
    oidcProviders: (_, args, context) => listProviders(context, args),
    signInSettings: (_, __, context) => ({
      sendsEmail: Boolean(context.settings.smtpUrl),
      sessionHours: context.settings.userSessionHours,
      oidcRedirectUri: redirectUri(context.publicUrl()),
    }),
  },
  Mutation: {
    viewerSignOut: (_, { input }, context) => signViewerOut(context, input),
    userSignOut: (_, { input }, context) => signUserOut(context, input),
    userInvite: (_, { input }, context) => inviteUser(context, input),
    userSetupLinkIssue: (_, { input }, context) => issueSetupLink(context, input),
    passkeyStart: (_, { input }, context) => startPasskey(context, input),
    passkeyAdd: (_, { input }, context) => addPasskey(context, input),
    passkeyRename: (_, { input }, context) => renamePasskey(context, input),
    passkeyRemove: (_, { input }, context) => removePasskey(context, input),
    totpStart: (_, __, context) => startTotp(context),
    passwordSet: (_, { input }, context) => setPassword(context, input),
    passwordRemove: (_, __, context) => removePassword(context),
    oidcProviderSet: (_, { input }, context) => setProvider(context, input),
    oidcProviderRemove: (_, { input }, context) => removeProvider(context, input),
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
    signIns: ({ id }, args, context) => listSignIns(context, { ...args, userId: id }),
  },
  User: { signInMethods: ({ id }) => ({ accountId: id }) },
  SignInMethods: signInMethods,
  SignIn: { user: ({ accountId }, _, context) => loadAccount(context, accountId) },
  OidcProvider: {
    organisation: ({ organisationId }, _, context) => loadOrganisation(context, organisationId),
    hospital: async ({ organisationId: id }, _, context) =>
      (await loadOrganisation(context, id)) ? null : { id },
  },
  OidcProviderPayload: {
    oidcProvider: ({ providerId }, _, context) => findProvider(context, providerId),
  },
  PasskeyStartPayload: { options: ({ secret }) => secret },
  TotpStartPayload: { enrolment: ({ secret }) => secret },
  UserSetupLinkPayload: {
    user: ({ accountId }, _, context) => loadAccount(context, accountId),
    url: ({ secret }, _, context) => secret && linkUrl(context, secret),
    svg: ({ secret }, _, context) => secret && renderSVG(linkUrl(context, secret), { border: 4 }),
    expiresAt: ({ until }) => (until ? new Date(until) : null),
  },
};

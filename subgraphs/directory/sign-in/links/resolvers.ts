import { loadAccount } from '../../loaders.ts';
import { qrPicture } from '../../qr-picture.ts';
import type { Resolvers } from '../../schema.generated.ts';
import { inviteUser, issueSetupLink } from './issue.ts';
import { linkUrl } from './links.ts';

export const resolvers: Resolvers = {
  Mutation: {
    userInvite: (_, { input }, context) => inviteUser(context, input),
    userSetupLinkIssue: (_, { input }, context) => issueSetupLink(context, input),
  },
  UserSetupLinkPayload: {
    user: ({ accountId }, _, context) => loadAccount(context, accountId),
    url: ({ secret }, _, context) => secret && linkUrl(context, secret),
    svg: ({ secret }, _, context) => secret && qrPicture(linkUrl(context, secret), 'screen'),
    expiresAt: ({ until }) => (until ? new Date(until) : null),
  },
};

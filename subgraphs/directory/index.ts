import type { Subgraph } from '../../platform/graph/subgraph.ts';
import { readTypeDefinitions } from '../../platform/graph/type-definitions.ts';
import { resolvers as accounts } from './accounts/resolvers.ts';
import { resolvers as audit } from './audit/resolvers.ts';
import { resolvers as crews } from './crews/resolvers.ts';
import { createDirectory } from './migrations/create-directory.ts';
import { createSignIn } from './migrations/create-sign-in.ts';
import { resolvers as organisations } from './organisations/resolvers.ts';
import { resolvers as phoneNumbers } from './phone-numbers/resolvers.ts';
import { forgetSpentAssertions } from './sign-in/assertions.ts';
import { browserRoutes } from './sign-in/browser-routes.ts';
import { forgetExpiredChallenges } from './sign-in/challenges.ts';
import { eraseOldSignIns } from './sign-in/history/history.ts';
import { resolvers as history } from './sign-in/history/resolvers.ts';
import { forgetExpiredLinks, voidLinks } from './sign-in/links/links.ts';
import { mailTask } from './sign-in/links/mail.ts';
import { resolvers as links } from './sign-in/links/resolvers.ts';
import { linkRoutes } from './sign-in/links/routes.ts';
import { sealedClientSecrets } from './sign-in/oidc/discovery.ts';
import { resolvers as oidc } from './sign-in/oidc/resolvers.ts';
import { oidcRoutes } from './sign-in/oidc/routes.ts';
import { resolvers as passkeys } from './sign-in/passkeys/resolvers.ts';
import { resolvers as passwords } from './sign-in/passwords/resolvers.ts';
import { sealedTotpKeys } from './sign-in/passwords/totp.ts';
import { resolvers as signIn } from './sign-in/resolvers.ts';
import { oauthRoutes } from './sign-in/routes.ts';
import { forgetEndedThrottles } from './sign-in/throttle.ts';
import { tables } from './tables.ts';

export { actorOfClient, tokenByOperator, tokenForQrCode } from './sign-in/tokens.ts';
export { userIdOf } from './sign-in/credentials.ts';

export const directory: Subgraph = {
  name: 'directory',
  definitions: readTypeDefinitions(import.meta.dirname),
  resolvers: [
    accounts,
    audit,
    crews,
    organisations,
    phoneNumbers,
    signIn,
    history,
    links,
    oidc,
    passkeys,
    passwords,
  ],
  tables,
  migrations: [createDirectory, createSignIn],
  sealed: [sealedTotpKeys, sealedClientSecrets],
  afterRestore: [voidLinks],
  routes: [oauthRoutes, browserRoutes, linkRoutes, oidcRoutes],
  chores: [
    forgetSpentAssertions,
    forgetExpiredChallenges,
    forgetExpiredLinks,
    forgetEndedThrottles,
    eraseOldSignIns,
  ],
  tasks: [mailTask],
};

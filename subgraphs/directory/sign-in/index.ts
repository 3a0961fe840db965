import type { AfterRestore } from '../../../platform/backup/aftermath.ts';
import type { Feature } from '../../../platform/graph/features.ts';
import { createSignIn } from '../migrations/create-sign-in.ts';
import { forgetSpentAssertions } from './assertions.ts';
import { browserRoutes } from './browser-routes.ts';
import { forgetExpiredChallenges } from './challenges.ts';
import { eraseOldSignIns } from './history/history.ts';
import { forgetExpiredLinks } from './links/links.ts';
import { mailTask } from './links/mail.ts';
import { linkRoutes } from './links/routes.ts';
import { sealedClientSecrets } from './oidc/discovery.ts';
import { oidcRoutes } from './oidc/routes.ts';
import { sealedTotpKeys } from './passwords/totp.ts';
import { resolvers } from './resolvers.ts';
import { oauthRoutes } from './routes.ts';
import { tables } from './tables.ts';
import { forgetEndedThrottles } from './throttle.ts';

/** They work once, and may have been used since the backup. */
const voidLinks: AfterRestore = async (db) => {
  await db.query('DELETE FROM directory.sign_in_links; DELETE FROM directory.challenges');
};

export const signIn: Feature = {
  resolvers: [resolvers],
  tables,
  migrations: [createSignIn],
  sealed: [sealedTotpKeys, sealedClientSecrets],
  afterRestore: [voidLinks],
  routes: [oauthRoutes, browserRoutes, linkRoutes, oidcRoutes],
  tasks: [mailTask],
  chores: [
    forgetSpentAssertions,
    forgetExpiredChallenges,
    forgetExpiredLinks,
    forgetEndedThrottles,
    eraseOldSignIns,
  ],
};

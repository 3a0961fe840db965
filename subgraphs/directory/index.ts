import type { Subgraph } from '../../platform/graph/subgraph.ts';
import { readTypeDefinitions } from '../../platform/graph/type-definitions.ts';
import { resolvers as accounts } from './accounts/resolvers.ts';
import { resolvers as audit } from './audit/resolvers.ts';
import { resolvers as crews } from './crews/resolvers.ts';
import { createDirectory } from './migrations/create-directory.ts';
import { resolvers as organisations } from './organisations/resolvers.ts';
import { resolvers as phoneNumbers } from './phone-numbers/resolvers.ts';
import { forgetSpentAssertions } from './sign-in/assertions.ts';
import { browserRoutes } from './sign-in/browser-routes.ts';
import { resolvers as signIn } from './sign-in/resolvers.ts';
import { oauthRoutes } from './sign-in/routes.ts';
import { tables } from './tables.ts';

export { actorOfClient, tokenByOperator, tokenForQrCode } from './sign-in/tokens.ts';

export const directory: Subgraph = {
  name: 'directory',
  definitions: readTypeDefinitions(import.meta.dirname),
  resolvers: [accounts, audit, crews, organisations, phoneNumbers, signIn],
  tables,
  migrations: [createDirectory],
  chores: [forgetSpentAssertions],
  routes: [oauthRoutes, browserRoutes],
};

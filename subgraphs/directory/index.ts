import { withFeatures } from '../../platform/graph/features.ts';
import { readTypeDefinitions } from '../../platform/graph/type-definitions.ts';
import { resolvers as accounts } from './accounts/resolvers.ts';
import { resolvers as audit } from './audit/resolvers.ts';
import { resolvers as crews } from './crews/resolvers.ts';
import { createDirectory } from './migrations/create-directory.ts';
import { resolvers as organisations } from './organisations/resolvers.ts';
import { resolvers as phoneNumbers } from './phone-numbers/resolvers.ts';
import { signIn } from './sign-in/index.ts';
import { tables } from './tables.ts';

export { actorOfClient, tokenByOperator, tokenForQrCode } from './sign-in/tokens.ts';
export { userIdOf } from './sign-in/credentials.ts';

export const directory = withFeatures(
  {
    name: 'directory',
    definitions: readTypeDefinitions(import.meta.dirname),
    resolvers: [accounts, audit, crews, organisations, phoneNumbers],
    tables,
    migrations: [createDirectory],
  },
  [signIn],
);

import type { Feature } from '../../../platform/graph/features.ts';
import { createOaProfiles } from '../migrations/create-oa-profiles.ts';
import { resolvers } from './resolvers.ts';
import { OaProfiles } from './table.ts';

export const oaProfiles: Feature = {
  resolvers: [resolvers],
  tables: [OaProfiles],
  migrations: [createOaProfiles],
};

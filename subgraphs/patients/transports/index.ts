import type { Feature } from '../../../platform/graph/features.ts';
import { createHubFacts } from '../migrations/create-hub-facts.ts';
import { createTransports } from '../migrations/create-transports.ts';
import { OaRecords } from './doubts.ts';
import { eraseOaRecords } from './erasure.ts';
import { OaRevisions } from './history.ts';
import { resolvers } from './resolvers.ts';

export const transports: Feature = {
  resolvers: [resolvers],
  tables: [OaRecords, OaRevisions],
  migrations: [createTransports, createHubFacts],
  chores: [eraseOaRecords],
};

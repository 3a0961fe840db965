import { endAllSessions, noteRestore } from '../../backup/aftermath.ts';
import type { SchemaOwner } from '../migrate.ts';
import { createPlatform } from './create-platform.ts';
import { createRequestCounts } from './create-request-counts.ts';
import { createRestores } from './create-restores.ts';

export const platformSchema: SchemaOwner = {
  name: 'platform',
  migrations: [createPlatform, createRequestCounts, createRestores],
  afterRestore: [endAllSessions, noteRestore],
};

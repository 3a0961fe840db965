import type { SchemaOwner } from '../migrate.ts';
import { createPlatform } from './create-platform.ts';
import { createRequestCounts } from './create-request-counts.ts';

export const platformSchema: SchemaOwner = {
  name: 'platform',
  migrations: [createPlatform, createRequestCounts],
};

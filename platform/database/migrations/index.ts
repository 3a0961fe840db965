import type { SchemaOwner } from '../migrate.ts';
import { createPlatform } from './create-platform.ts';

export const platformSchema: SchemaOwner = { name: 'platform', migrations: [createPlatform] };

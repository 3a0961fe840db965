import type { Feature } from '../../../platform/graph/features.ts';
import { createBoundaries } from '../migrations/create-boundaries.ts';
import { resolvers } from './resolvers.ts';

export const boundaries: Feature = { resolvers: [resolvers], migrations: [createBoundaries] };

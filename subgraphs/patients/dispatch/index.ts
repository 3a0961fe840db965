import type { Feature } from '../../../platform/graph/features.ts';
import { resolvers as municipality } from '../municipality/resolvers.ts';
import { resolvers as review } from '../review/resolvers.ts';
import { resolvers } from './resolvers.ts';

export const dispatch: Feature = { resolvers: [resolvers, municipality, review] };

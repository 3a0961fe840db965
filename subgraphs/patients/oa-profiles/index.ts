import type { Feature } from '../../../platform/graph/features.ts';

export const oaProfiles: Feature = {};

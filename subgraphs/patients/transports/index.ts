import type { Feature } from '../../../platform/graph/features.ts';
import { createTransports } from '../migrations/create-transports.ts';

export const transports: Feature = { migrations: [createTransports] };

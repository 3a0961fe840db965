import type { Feature } from '../../../platform/graph/features.ts';
import { resolvers as events } from './events/resolvers.ts';
import { resolvers as importing } from './import/resolvers.ts';
import { resolvers as modes } from './modes/resolvers.ts';
import { resolvers as profiles } from './profiles/resolvers.ts';
import { resolvers as reports } from './reports/resolvers.ts';
import { resolvers as rollUp } from './roll-up/resolvers.ts';
import { disasterTables } from './tables.ts';

export const disaster: Feature = {
  resolvers: [events, importing, modes, profiles, reports, rollUp],
  tables: disasterTables,
};

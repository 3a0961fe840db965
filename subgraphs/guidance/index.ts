import type { Subgraph } from '../../platform/graph/subgraph.ts';
import { readTypeDefinitions } from '../../platform/graph/type-definitions.ts';
import { resolvers as drills } from './drills/resolvers.ts';
import { eraseGuidance } from './erasure.ts';
import {
  catchUpOnStart,
  catchUpOpenSessions,
  onIncidentChange,
  summarise,
} from './events/reactions.ts';
import { resolvers as events } from './events/resolvers.ts';
import { resolvers as instructors } from './instructors/resolvers.ts';
import { sealedRevisions } from './logs/history.ts';
import { resolvers as logs } from './logs/resolvers.ts';
import { createGuidance } from './migrations/create-guidance.ts';
import { followIncidents } from './migrations/follow-incidents.ts';
import { resolvers as protocols } from './protocols/resolvers.ts';
import { resolvers as reviews } from './reviews/resolvers.ts';
import { resolvers as sessions } from './sessions/resolvers.ts';
import { resolvers as statistics } from './statistics/resolvers.ts';
import { tables } from './tables.ts';
import { resolvers as training } from './training/resolvers.ts';

export const guidance: Subgraph = {
  name: 'guidance',
  definitions: readTypeDefinitions(import.meta.dirname),
  resolvers: [
    drills,
    events,
    instructors,
    logs,
    protocols,
    reviews,
    sessions,
    statistics,
    training,
  ],
  tables,
  migrations: [createGuidance, followIncidents],
  sealed: [sealedRevisions],
  reactions: [summarise, onIncidentChange, catchUpOnStart],
  chores: [eraseGuidance, catchUpOpenSessions],
};

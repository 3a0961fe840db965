import type { Subgraph } from '../../platform/graph/subgraph.ts';
import { readTypeDefinitions } from '../../platform/graph/type-definitions.ts';
import { resolvers as drills } from './drills/resolvers.ts';
import { eraseGuidance } from './erasure.ts';
import { briefNewCrews, summarise } from './events/reactions.ts';
import { resolvers as events } from './events/resolvers.ts';
import { resolvers as instructors } from './instructors/resolvers.ts';
import { sealedRevisions } from './logs/history.ts';
import { resolvers as logs } from './logs/resolvers.ts';
import { Entries, Logs } from './logs/tables.ts';
import { createGuidance } from './migrations/create-guidance.ts';
import { resolvers as protocols } from './protocols/resolvers.ts';
import { resolvers as reviews } from './reviews/resolvers.ts';
import { resolvers as sessions } from './sessions/resolvers.ts';
import { resolvers as statistics } from './statistics/resolvers.ts';
import {
  Adoptions,
  Drills,
  Instructors,
  Protocols,
  Reviews,
  Revisions,
  Trainings,
} from './tables.ts';
import { resolvers as training } from './training/resolvers.ts';

export const guidance: Subgraph = {
  name: 'guidance',
  definitions: readTypeDefinitions(import.meta.dirname),
  resolvers: [
    protocols,
    instructors,
    sessions,
    logs,
    events,
    reviews,
    statistics,
    training,
    drills,
  ],
  tables: [Protocols, Adoptions, Instructors, Logs, Entries, Revisions, Reviews, Trainings, Drills],
  migrations: [createGuidance],
  sealed: [sealedRevisions],
  reactions: [summarise, briefNewCrews],
  chores: [eraseGuidance],
};

import { withFeatures } from '../../platform/graph/features.ts';
import type { Subgraph } from '../../platform/graph/subgraph.ts';
import { readTypeDefinitions } from '../../platform/graph/type-definitions.ts';
import { voidFormerYes } from './answers/left-behind.ts';
import { resolvers as answers } from './answers/resolvers.ts';
import { resolvers as areas } from './areas/resolvers.ts';
import { boundaries } from './boundaries/index.ts';
import { capacity } from './capacity/index.ts';
import { disaster } from './disaster/index.ts';
import { resolvers as importing } from './import/resolvers.ts';
import { createCapacity } from './migrations/create-capacity.ts';
import { createDisaster } from './migrations/create-disaster.ts';
import { createHospitals } from './migrations/create-hospitals.ts';
import { resolvers as namesakes } from './namesakes/resolvers.ts';
import { resolvers as register } from './register/resolvers.ts';
import { tables } from './tables.ts';

const core: Subgraph = {
  name: 'hospitals',
  definitions: readTypeDefinitions(import.meta.dirname),
  resolvers: [answers, areas, importing, namesakes, register],
  tables,
  migrations: [createHospitals, createCapacity, createDisaster],
  reactions: [voidFormerYes],
};

export const hospitals = withFeatures(core, [capacity, disaster, boundaries]);

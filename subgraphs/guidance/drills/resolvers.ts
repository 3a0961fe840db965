import { present } from '../../../platform/graph/batch.ts';
import { loadInstructor } from '../instructors/instructors.ts';
import { loadLogsOf } from '../logs/load.ts';
import type { Resolvers } from '../schema.generated.ts';
import {
  listDrills,
  loadDrill,
  resultsFor,
  scenarioFor,
  scoreDrill,
  startDrill,
} from './drills.ts';
import { SCENARIOS } from './scenarios.ts';

export const resolvers: Resolvers = {
  Query: {
    guidanceScenarios: () => SCENARIOS,
    guidanceDrill: (_, { id }, context) => loadDrill(context, id),
    guidanceDrills: (_, args, context) => listDrills(context, args),
  },
  Mutation: {
    guidanceDrillStart: (_, { input }, context) => startDrill(context, input),
    guidanceDrillScore: (_, { input }, context) => scoreDrill(context, input),
  },
  GuidanceDrill: {
    trainee: ({ traineeId }, _, context) => present(loadInstructor(context, traineeId)),
    trainer: ({ trainerId }, _, context) => loadInstructor(context, trainerId),
    scenario: (drill, _, context) => scenarioFor(context, drill),
    results: (drill, _, context) => resultsFor(context, drill),
    logs: ({ incidentId }, _, context) => loadLogsOf(context, incidentId),
  },
  GuidanceDrillPayload: { drill: ({ drillId }, _, context) => loadDrill(context, drillId) },
};

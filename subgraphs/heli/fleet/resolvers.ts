import { reference } from '../../../platform/graph/batch.ts';
import { findPlan } from '../plans/plans.ts';
import type { Resolvers } from '../schema.generated.ts';
import { createAircraft, listAircraft, loadAircraft, stateOf, updateAircraft } from './aircraft.ts';

export const resolvers: Resolvers = {
  Query: { heliAircraft: (_, { plan }, context) => listAircraft(context, plan) },
  Mutation: {
    aircraftCreate: (_, { input }, context) => createAircraft(context, input),
    aircraftUpdate: (_, { input }, context) => updateAircraft(context, input),
  },
  Aircraft: {
    plan: ({ planKey }, _, context) => findPlan(context, planKey),
    operator: ({ operatorId }) => reference(operatorId),
    state: (aircraft, _, context) => stateOf(context, aircraft),
  },
  AircraftPayload: { aircraft: ({ aircraftId }, _, context) => loadAircraft(context, aircraftId) },
};

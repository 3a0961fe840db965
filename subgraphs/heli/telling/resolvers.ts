import { cursorOf } from '../../../platform/events/cursor.ts';
import { loadOperation } from '../disasters/operations.ts';
import { loadMission } from '../missions/parties.ts';
import type { HeliEvent } from '../models.ts';
import type { Resolvers } from '../schema.generated.ts';
import { loadCalls } from './calls.ts';
import { heliFeed } from './feed.ts';
import { logCall } from './log-call.ts';

export const resolvers: Resolvers = {
  Query: {
    heliEvents: (_, args, context) => heliFeed.poll(context, args),
    heliEventCursor: (_, __, context) => heliFeed.currentCursor(context),
    heliEvent: (_, { cursor }, context) => heliFeed.at(context, cursor),
  },
  Mutation: { missionCallLog: (_, { input }, context) => logCall(context, input) },
  Subscription: {
    heliEvents: {
      subscribe: (_, { after }, context) => heliFeed.subscribe(context, after),
      resolve: (event: HeliEvent) => event,
    },
  },
  HeliEvent: {
    cursor: cursorOf,
    step: ({ data }) => data.step,
    missionNumber: ({ data }) => data.missionNumber,
    promptedIncidentId: ({ data }) => data.incidentId ?? '',
    mission: ({ data }, _, context) => loadMission(context, data.missionId),
    operation: ({ data }, _, context) => loadOperation(context, data.operationId),
  },
  Mission: { calls: ({ id }, _, context) => loadCalls(context, id) },
};

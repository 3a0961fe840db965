import { cursorOf } from '../../../platform/events/cursor.ts';
import { loadLog } from '../logs/load.ts';
import type { GuidanceEvent } from '../models.ts';
import type { Resolvers } from '../schema.generated.ts';
import { viewOf } from '../sessions/view.ts';
import { guidanceFeed } from './feed.ts';

export const resolvers: Resolvers = {
  Query: {
    guidanceEventCursor: (_, __, context) => guidanceFeed.currentCursor(context),
    guidanceEvents: (_, args, context) => guidanceFeed.poll(context, args),
    guidanceEvent: (_, { cursor }, context) => guidanceFeed.at(context, cursor),
  },
  Subscription: {
    guidanceEvents: {
      subscribe: (_, { after }, context) => guidanceFeed.subscribe(context, after),
      resolve: (event: GuidanceEvent) => event,
    },
  },
  GuidanceEvent: {
    cursor: cursorOf,
    logId: ({ data }) => data.logId,
    log: ({ data }, _, context) => loadLog(context, data.logId),
    entry: async ({ data }, _, context) => {
      const view = await viewOf(context, await loadLog(context, data.logId));
      return view?.entries.find(({ number }) => number === data.entryNumber);
    },
  },
};

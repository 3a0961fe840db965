import { cursorOf } from '../../../platform/events/cursor.ts';
import { present } from '../../../platform/graph/batch.ts';
import type { CapacityEvent } from '../models.ts';
import { loadHospital } from '../register/hospitals.ts';
import type { Resolvers } from '../schema.generated.ts';
import { capacityFeed, narrowedKeys } from './feed.ts';

export const resolvers: Resolvers = {
  Query: {
    capacityEventCursor: (_, __, context) => capacityFeed.currentCursor(context),
    capacityEvents: (_, args, context) => capacityFeed.poll(context, args, narrowedKeys(args)),
    capacityEvent: (_, { cursor }, context) => capacityFeed.at(context, cursor),
  },
  Subscription: {
    capacityEvents: {
      subscribe: (_, args, context) =>
        capacityFeed.subscribe(context, args.after, narrowedKeys(args)),
      resolve: (event: CapacityEvent) => event,
    },
  },
  CapacityEvent: {
    cursor: cursorOf,
    hospital: ({ data }, _, context) => present(loadHospital(context, data.hospitalId)),
  },
};

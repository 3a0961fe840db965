import { cursorOf } from '../../../../platform/events/cursor.ts';
import type { DisasterEvent } from '../../models.ts';
import { loadHospital } from '../../register/hospitals.ts';
import type { Resolvers } from '../../schema.generated.ts';
import { loadState } from '../modes/modes.ts';
import { rollUp } from '../roll-up/roll-up.ts';
import { disasterFeed } from './feed.ts';

export const resolvers: Resolvers = {
  Query: {
    disasterEventCursor: (_, __, context) => disasterFeed.currentCursor(context),
    disasterEvents: (_, args, context) => disasterFeed.poll(context, args),
    disasterEvent: (_, { cursor }, context) => disasterFeed.at(context, cursor),
  },
  Subscription: {
    disasterEvents: {
      subscribe: (_, { after }, context) => disasterFeed.subscribe(context, after),
      resolve: (event: DisasterEvent) => event,
    },
  },
  DisasterEvent: {
    cursor: cursorOf,
    drill: ({ data }) => data.drill,
    operatingState: ({ data }, _, context) =>
      data.prefectureCode ? loadState(context, data.prefectureCode) : null,
    hospital: ({ data }, _, context) => loadHospital(context, data.hospitalId),
    rollUp: (_, { drill }, context) => rollUp(context, Boolean(drill)),
  },
};

import { cursorOf } from '../../../platform/events/cursor.ts';
import type { PatientEvent } from '../models.ts';
import type { Resolvers } from '../schema.generated.ts';
import { patientFeed } from './feed.ts';
import { loadSubject } from './subject.ts';

export const resolvers: Resolvers = {
  Query: {
    patientEventCursor: (_, __, context) => patientFeed.currentCursor(context),
    patientEvents: (_, args, context) => patientFeed.poll(context, args),
    patientEvent: (_, { cursor }, context) => patientFeed.at(context, cursor),
  },
  Subscription: {
    patientEvents: {
      subscribe: (_, { after }, context) => patientFeed.subscribe(context, after),
      resolve: (event: PatientEvent) => event,
    },
  },
  PatientEvent: {
    cursor: cursorOf,
    patientId: ({ data }) => data.patientId,
    patientNumber: ({ data }) => data.patientNumber,
    patient: ({ data }, _, context) => loadSubject(context, data.patientId),
  },
  Notice: { patient: ({ patientId }, _, context) => loadSubject(context, patientId) },
  AnswerEvent: { patient: ({ patientId }, _, context) => loadSubject(context, patientId) },
};

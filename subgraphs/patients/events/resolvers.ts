import { cursorOf } from '../../../platform/events/cursor.ts';
import type { PatientEvent } from '../models.ts';
import { loadPatient } from '../record/load.ts';
import type { Resolvers } from '../schema.generated.ts';
import { patientFeed } from './feed.ts';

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
    patient: ({ data }, _, context) => loadPatient(context, data.patientId),
  },
  Notice: { patient: ({ patientId }, _, context) => loadPatient(context, patientId) },
  AnswerEvent: { patient: ({ patientId }, _, context) => loadPatient(context, patientId) },
};

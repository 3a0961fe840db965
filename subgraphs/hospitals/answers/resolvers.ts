import { cursorOf } from '../../../platform/events/cursor.ts';
import { present } from '../../../platform/graph/batch.ts';
import type { AnswerEvent } from '../models.ts';
import { loadHospital } from '../register/hospitals.ts';
import type { Resolvers } from '../schema.generated.ts';
import { answerAcceptance, loadAnswer, loadAnswers } from './answers.ts';
import { answerFeed } from './save.ts';

export const resolvers: Resolvers = {
  Query: {
    answerEventCursor: (_, __, context) => answerFeed.currentCursor(context),
    answerEvents: (_, args, context) => answerFeed.poll(context, args),
    answerEvent: (_, { cursor }, context) => answerFeed.at(context, cursor),
  },
  Mutation: { acceptanceAnswer: (_, { input }, context) => answerAcceptance(context, input) },
  Subscription: {
    answerEvents: {
      subscribe: (_, { after }, context) => answerFeed.subscribe(context, after),
      resolve: (event: AnswerEvent) => event,
    },
  },
  Patient: {
    answers: ({ id }, _, context) => loadAnswers(context, id),
    ownAnswer: ({ id }, _, context) =>
      loadAnswer(context, { patientId: id, hospitalId: context.actor.organisationId }),
  },
  AcceptanceAnswer: {
    hospital: ({ hospitalId }, _, context) => present(loadHospital(context, hospitalId)),
  },
  AnswerEvent: {
    cursor: cursorOf,
    patientId: ({ data }) => data.patientId,
    patientNumber: ({ data }) => data.patientNumber,
    answer: ({ data }, _, context) => loadAnswer(context, data),
  },
  AcceptanceAnswerPayload: { answer: (key, _, context) => loadAnswer(context, key) },
};

import type { Resolvers } from '../schema.generated.ts';
import { ambulanceSent, routeOf } from './ambulance.ts';
import { startSession } from './start.ts';
import { addInstruction, answerStep, jumpToCpr, stopSession, undoStep } from './steps.ts';
import { viewOf } from './view.ts';

export const resolvers: Resolvers = {
  Mutation: {
    guidanceStart: (_, { input }, context) => startSession(context, input),
    guidanceStepAnswer: (_, { input }, context) => answerStep(context, input),
    guidanceStepUndo: (_, { input }, context) => undoStep(context, input),
    guidanceCprJump: (_, { input }, context) => jumpToCpr(context, input),
    guidanceInstructionAdd: (_, { input }, context) => addInstruction(context, input),
    guidanceStop: (_, { input }, context) => stopSession(context, input),
  },
  GuidanceLog: {
    route: (log, _, context) => routeOf(context, log),
    ambulanceSent: (log, _, context) => ambulanceSent(context, log),
    entries: async (log, _, context) => (await viewOf(context, log))?.entries ?? [],
  },
};

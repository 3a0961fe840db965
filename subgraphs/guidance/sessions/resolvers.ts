import type { Resolvers } from '../schema.generated.ts';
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
    route: async (log, _, context) => (await viewOf(context, log))?.walk,
    entries: async (log, _, context) => (await viewOf(context, log))?.entries ?? [],
  },
};

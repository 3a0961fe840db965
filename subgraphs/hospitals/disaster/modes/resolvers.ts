import type { Resolvers } from '../../schema.generated.ts';
import { findState, loadState, setMode } from './modes.ts';
import { previewMode } from './preview.ts';

export const resolvers: Resolvers = {
  Query: {
    operatingState: (_, args, context) => findState(context, args),
    operatingModePreview: (_, args, context) => previewMode(context, args),
  },
  Mutation: { operatingModeSet: (_, { input }, context) => setMode(context, input) },
  OperatingModeSetPayload: {
    operatingState: ({ prefectureCode }, _, context) =>
      prefectureCode ? loadState(context, prefectureCode) : null,
  },
};

import { MEBIBYTE } from '../platform/http.ts';

/** docs/api.md states these. A hospital's board costs about 3,000 and is 5 deep. */
export const limits = {
  bodyBytes: MEBIBYTE,
  tokens: 15_000,
  // The standard introspection query is 15 deep.
  depth: 20,
  selections: 2000,
  // Validation compares each repeat of a field with every other.
  repeats: 50,
  aliases: 100,
  cost: 200_000,
  variableDepth: 20,
  subscriptionsPerSocket: 100,
  socketsPerCaller: 1000,
};

import type { Resolvers } from '../schema.generated.ts';
import { candidatesFor } from './candidates.ts';
import { loadWeights, setWeights } from './weights.ts';

export const resolvers: Resolvers = {
  Mutation: { rankingWeightsSet: (_, { input }, context) => setWeights(context, input) },
  Patient: { candidates: ({ id }, _, context) => candidatesFor(context, id) },
  MedicalArea: { rankingWeights: ({ code }, _, context) => loadWeights(context, code) },
  CandidateReason: { message: ({ text }, _, { language }) => text[language] },
};

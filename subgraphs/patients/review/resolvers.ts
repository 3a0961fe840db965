import type { Resolvers } from '../schema.generated.ts';
import { reviewTextOf } from './review-text.ts';

export const resolvers: Resolvers = {
  Patient: { reviewText: (patient, _, context) => reviewTextOf(context, patient) },
};

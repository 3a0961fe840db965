import type { Resolvers } from '../schema.generated.ts';
import { correctVitals, gcsOf, loadVitals, recordVitals, retractVitals } from './vitals.ts';

export const resolvers: Resolvers = {
  Mutation: {
    vitalsRecord: (_, { input }, context) => recordVitals(context, input),
    vitalsCorrect: (_, { input }, context) => correctVitals(context, input),
    vitalsRetract: (_, { input }, context) => retractVitals(context, input),
  },
  Patient: {
    vitals: (patient, _, context) => loadVitals(context, patient, 'standing'),
    latestVitals: async (patient, _, context) =>
      (await loadVitals(context, patient, 'standing')).at(-1),
    retractedVitals: (patient, _, context) => loadVitals(context, patient, 'retracted'),
  },
  Vitals: { gcs: gcsOf },
};

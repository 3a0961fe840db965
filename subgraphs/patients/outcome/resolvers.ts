import { ageOf } from '../record/age.ts';
import { loadPatient, loadWorkItem } from '../record/load.ts';
import type { Resolvers } from '../schema.generated.ts';
import { listWork, recordOutcome } from './outcome.ts';

export const resolvers: Resolvers = {
  Query: { outcomeWorklist: (_, args, context) => listWork(context, args) },
  Mutation: { outcomeRecord: (_, { input }, context) => recordOutcome(context, input) },
  Patient: { outcome: (patient) => (patient.outcomeRecordedAt ? patient : null) },
  Outcome: {
    severity: ({ outcomeSeverity }) => outcomeSeverity,
    recordedAt: ({ outcomeRecordedAt }) => outcomeRecordedAt as Date,
  },
  OutcomeWorkItem: {
    patientId: ({ id }) => id,
    age: ageOf,
    pending: ({ outcomeRecordedAt }) => !outcomeRecordedAt,
  },
  OutcomePayload: {
    workItem: ({ patientId }, _, context) => loadWorkItem(context, patientId),
    patient: ({ patientId }, _, context) => loadPatient(context, patientId),
  },
};

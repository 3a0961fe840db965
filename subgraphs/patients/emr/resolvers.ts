import { loadPatient } from '../record/load.ts';
import type { Resolvers } from '../schema.generated.ts';
import { listEmrRecords } from './records.ts';

export const resolvers: Resolvers = {
  Query: { emrRecords: (_, args, context) => listEmrRecords(context, args) },
  EmrRecord: { patient: ({ patientId }, _, context) => loadPatient(context, patientId) },
};

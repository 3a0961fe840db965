import type { Resolvers } from '../schema.generated.ts';
import { listRevisions, loadChanges } from './revisions.ts';

export const resolvers: Resolvers = {
  Patient: { history: (patient, args, context) => listRevisions(context, patient, args) },
  PatientRevision: { changes: (revision, _, context) => loadChanges(context, revision) },
};

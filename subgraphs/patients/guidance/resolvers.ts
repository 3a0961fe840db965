import { loadIncident } from '../incidents/incidents.ts';
import type { Resolvers } from '../schema.generated.ts';
import { patientOfLog } from './attribution.ts';
import { maskedText } from './masking.ts';
import { setSummary, summariesOf } from './summaries.ts';

export const resolvers: Resolvers = {
  Mutation: { guidanceSummarySet: (_, { input }, context) => setSummary(context, input) },
  Patient: { guidance: (patient, _, context) => summariesOf(context, patient) },
  Incident: { maskedText: ({ id }, args, context) => maskedText(context, id, args) },
  GuidanceLog: {
    incident: ({ incidentId }, _, context) => loadIncident(context, incidentId),
    patient: (log, _, context) => patientOfLog(context, log),
  },
};

import { loadIncident } from '../incidents/incidents.ts';
import type { Resolvers } from '../schema.generated.ts';
import { patientOfLog } from './attribution.ts';
import { maskedText } from './masking.ts';
import { loadSummaries, setSummary } from './summaries.ts';

export const resolvers: Resolvers = {
  Mutation: { guidanceSummarySet: (_, { input }, context) => setSummary(context, input) },
  Patient: { guidance: ({ id }, _, context) => loadSummaries(context, id) },
  Incident: { maskedText: ({ id }, { text }, context) => maskedText(context, id, text) },
  GuidanceLog: {
    incident: ({ incidentId }, _, context) => loadIncident(context, incidentId),
    patient: (log, _, context) => patientOfLog(context, log),
  },
};

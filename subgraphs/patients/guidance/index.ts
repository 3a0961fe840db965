import type { Feature } from '../../../platform/graph/features.ts';
import { loadIncident } from '../incidents/incidents.ts';
import type { Resolvers } from '../schema.generated.ts';
import { patientOfLog } from './attribution.ts';
import { maskedText } from './masking.ts';
import { loadSummaries, onIncidentChange, onRegistration, setSummary } from './summaries.ts';
import { createSummaries, Summaries } from './tables.ts';

const resolvers: Resolvers = {
  Mutation: { guidanceSummarySet: (_, { input }, context) => setSummary(context, input) },
  Patient: { guidance: ({ id }, _, context) => loadSummaries(context, id) },
  Incident: { maskedText: ({ id }, { text }, context) => maskedText(context, id, text) },
  GuidanceLog: {
    incident: ({ incidentId }, _, context) => loadIncident(context, incidentId),
    patient: (log, _, context) => patientOfLog(context, log),
  },
};

export const guidance: Feature = {
  resolvers: [resolvers],
  tables: [Summaries],
  migrations: [createSummaries],
  reactions: [onRegistration, onIncidentChange],
};

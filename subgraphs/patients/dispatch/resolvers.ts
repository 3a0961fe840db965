import { loadIncident } from '../incidents/incidents.ts';
import type { Resolvers } from '../schema.generated.ts';
import { postIncident } from './post.ts';
import { currentDispatch, prefillOf } from './prefill.ts';

export const resolvers: Resolvers = {
  Query: { currentDispatch: (_, { drill }, context) => currentDispatch(context, Boolean(drill)) },
  Mutation: { incidentDispatch: (_, { input }, context) => postIncident(context, input) },
  Dispatch: {
    incident: (incident) => incident,
    prefill: (incident, _, context) => prefillOf(context, incident),
  },
  IncidentDispatchPayload: {
    incident: ({ incidentId }, _, context) => loadIncident(context, incidentId),
  },
};

import { reference } from '../../../platform/graph/batch.ts';
import { positionOf } from '../../../platform/japan.ts';
import { listPatients } from '../board/board.ts';
import type { Resolvers } from '../schema.generated.ts';
import {
  closeIncident,
  listIncidents,
  loadIncident,
  openIncident,
  updateIncident,
} from './incidents.ts';
import { loadIncidentSummary } from './summary.ts';

export const resolvers: Resolvers = {
  Query: {
    incident: (_, { id }, context) => loadIncident(context, id),
    incidents: (_, args, context) => listIncidents(context, args),
  },
  Mutation: {
    incidentOpen: (_, { input }, context) => openIncident(context, input),
    incidentUpdate: (_, { input }, context) => updateIncident(context, input),
    incidentClose: (_, { input }, context) => closeIncident(context, input),
  },
  Patient: {
    incident: ({ incidentId }, _, context) => loadIncident(context, incidentId),
    incidentSummary: (patient, _, context) => loadIncidentSummary(context, patient),
  },
  Incident: {
    __resolveReference: ({ id }, context) => loadIncident(context, id),
    fireDepartment: ({ departmentId }) => reference(departmentId),
    crews: ({ crewIds }) => crewIds.map((id) => ({ id })),
    activeCrews: ({ activeCrewIds }) => activeCrewIds.map((id) => ({ id })),
    position: positionOf,
    patients: ({ id, drill }, args, context) =>
      listPatients(context, { ...args, drill, incidentId: id }),
  },
  IncidentPayload: { incident: ({ incidentId }, _, context) => loadIncident(context, incidentId) },
};

import { cursorOf } from '../../../platform/events/cursor.ts';
import { reference } from '../../../platform/graph/batch.ts';
import { positionOf } from '../../../platform/japan.ts';
import { listPatients } from '../board/board.ts';
import type { IncidentEvent } from '../models.ts';
import type { Resolvers } from '../schema.generated.ts';
import { incidentFeed } from './feed.ts';
import {
  closeIncident,
  leaveIncident,
  listIncidents,
  loadIncident,
  openIncident,
  updateIncident,
} from './incidents.ts';
import { recordMission } from './missions.ts';
import { loadIncidentSummary } from './summary.ts';

export const resolvers: Resolvers = {
  Query: {
    incident: (_, { id }, context) => loadIncident(context, id),
    incidents: (_, args, context) => listIncidents(context, args),
    incidentEvents: (_, args, context) => incidentFeed.poll(context, args),
    incidentEvent: (_, { cursor }, context) => incidentFeed.at(context, cursor),
  },
  Subscription: {
    incidentEvents: {
      subscribe: (_, { after }, context) => incidentFeed.subscribe(context, after),
      resolve: (event: IncidentEvent) => event,
    },
  },
  IncidentEvent: {
    cursor: cursorOf,
    incidentId: ({ data }) => data.incidentId,
    incident: ({ data }, _, context) => loadIncident(context, data.incidentId),
  },
  Mutation: {
    incidentOpen: (_, { input }, context) => openIncident(context, input),
    incidentUpdate: (_, { input }, context) => updateIncident(context, input),
    incidentLeave: (_, { input }, context) => leaveIncident(context, input),
    incidentClose: (_, { input }, context) => closeIncident(context, input),
    incidentMissionRecord: (_, { input }, context) => recordMission(context, input),
  },
  Patient: {
    incident: ({ incidentId }, _, context) => loadIncident(context, incidentId),
    incidentSummary: (patient, _, context) => loadIncidentSummary(context, patient),
  },
  Incident: {
    __resolveReference: ({ id }, context) => loadIncident(context, id),
    number: ({ postedNumber }) => postedNumber,
    fireDepartment: ({ departmentId }) => reference(departmentId),
    crews: ({ crewIds }) => crewIds.map((id) => ({ id })),
    activeCrews: ({ activeCrewIds }) => activeCrewIds.map((id) => ({ id })),
    position: positionOf,
    patients: ({ id, drill }, args, context) =>
      listPatients(context, { ...args, drill, incidentId: id }),
  },
  IncidentPayload: { incident: ({ incidentId }, _, context) => loadIncident(context, incidentId) },
};

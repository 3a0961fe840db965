import { reference } from '../../../platform/graph/batch.ts';
import { incidentFeed } from '../incidents/feed.ts';
import type { Resolvers } from '../schema.generated.ts';
import { listMassCasualtyIncidents, loadCasualtyGroups } from './casualties.ts';

export const resolvers: Resolvers = {
  Query: {
    massCasualtyIncidents: (_, args, context) => listMassCasualtyIncidents(context, args),
    incidentEventCursor: (_, __, context) => incidentFeed.currentCursor(context),
  },
  MassCasualtyIncident: {
    fireDepartment: ({ departmentId }) => reference(departmentId),
    crews: ({ crewIds }) => crewIds.map((id) => ({ id })),
    groups: ({ id }, _, context) => loadCasualtyGroups(context, id),
  },
  CasualtyGroup: {
    destination: ({ destinationId }) => reference(destinationId),
    count: ({ numbers }) => numbers.length,
  },
};

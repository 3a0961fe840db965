import { reference } from '../../../platform/graph/batch.ts';
import type { Resolvers } from '../schema.generated.ts';
import { listMassCasualtyIncidents, loadCasualtyGroups } from './casualties.ts';

export const resolvers: Resolvers = {
  Query: { massCasualtyIncidents: (_, args, context) => listMassCasualtyIncidents(context, args) },
  MassCasualtyIncident: {
    fireDepartment: ({ departmentId }) => reference(departmentId),
    groups: ({ id }, _, context) => loadCasualtyGroups(context, id),
  },
  CasualtyGroup: {
    destination: ({ destinationId }) => reference(destinationId),
    count: ({ numbers }) => numbers.length,
  },
};

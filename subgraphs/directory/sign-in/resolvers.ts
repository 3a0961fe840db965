import { hospitalOf } from '../accounts/roles.ts';
import { loadCrew, loadOrganisation } from '../loaders.ts';
import type { Resolvers } from '../schema.generated.ts';
import { actorName, vehicleOf } from './viewer.ts';

export const resolvers: Resolvers = {
  Query: { viewer: (_, __, { actor }) => actor },
  Viewer: {
    name: ({ kind, id }, _, context) => actorName(context, kind, id),
    organisation: ({ organisationId }, _, context) => loadOrganisation(context, organisationId),
    hospital: hospitalOf,
    crew: ({ crewId }, _, context) => loadCrew(context, crewId),
    vehicle: ({ id }, _, context) => vehicleOf(context, id),
  },
};

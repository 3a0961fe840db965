import { positionOf } from '../../../platform/japan.ts';
import { loadArea } from '../areas/areas.ts';
import type { Resolvers } from '../schema.generated.ts';
import * as hospitals from './hospitals.ts';

export const resolvers: Resolvers = {
  Query: {
    hospital: (_, { id }, context) => hospitals.loadHospital(context, id),
    hospitals: (_, args, context) => hospitals.listHospitals(context, args),
  },
  Mutation: {
    hospitalCreate: (_, { input }, context) => hospitals.createHospital(context, input),
    hospitalUpdate: (_, { input }, context) => hospitals.updateHospital(context, input),
    hospitalArchive: (_, { input }, context) => hospitals.archiveHospital(context, input),
    hospitalRestore: (_, { input }, context) => hospitals.restoreHospital(context, input),
  },
  Hospital: {
    __resolveReference: ({ id }, context) => hospitals.loadHospital(context, id),
    area: ({ areaCode }, _, context) => loadArea(context, areaCode),
    position: positionOf,
  },
  HospitalPayload: {
    hospital: ({ hospitalId }, _, context) => hospitals.loadHospital(context, hospitalId),
  },
};

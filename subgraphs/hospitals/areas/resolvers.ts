import type { Resolvers } from '../schema.generated.ts';
import { archiveArea, createArea, listAreas, loadArea, updateArea } from './areas.ts';
import { loadSuccessors } from './successors.ts';

export const resolvers: Resolvers = {
  Query: { medicalAreas: (_, args, context) => listAreas(context, args) },
  Mutation: {
    medicalAreaCreate: (_, { input }, context) => createArea(context, input),
    medicalAreaUpdate: (_, { input }, context) => updateArea(context, input),
    medicalAreaArchive: (_, { input }, context) => archiveArea(context, input),
  },
  MedicalArea: {
    __resolveReference: ({ code }, context) => loadArea(context, code),
    prefectureCode: ({ code }) => code.slice(0, 2),
    successors: ({ code, archivedAt }, _, context) =>
      archivedAt ? loadSuccessors(context, code) : [],
  },
  MedicalAreaPayload: { medicalArea: ({ areaCode }, _, context) => loadArea(context, areaCode) },
};

import { present } from '../../../platform/graph/batch.ts';
import { ageMinutes } from '../capacity/resolvers.ts';
import { loadHospital } from '../register/hospitals.ts';
import type { Resolvers } from '../schema.generated.ts';
import { declareDiversion, liftDiversion, loadDiversion } from './diversions.ts';

export const resolvers: Resolvers = {
  Mutation: {
    diversionDeclare: (_, { input }, context) => declareDiversion(context, input),
    diversionLift: (_, { input }, context) => liftDiversion(context, input),
  },
  Diversion: {
    hospital: ({ hospitalId }, _, context) => present(loadHospital(context, hospitalId)),
    inForce: ({ until }, _, { clock }) => until > clock.now(),
    ageMinutes,
  },
  DiversionPayload: {
    diversion: ({ diversionId }, _, context) => loadDiversion(context, diversionId),
  },
};

import { present } from '../../../platform/graph/batch.ts';
import { ageMinutes } from '../capacity/resolvers.ts';
import { loadHospital } from '../register/hospitals.ts';
import type { Resolvers } from '../schema.generated.ts';
import { importRota } from './import-rota.ts';
import { deleteShift, loadShift, rotaOf, setShift } from './shifts.ts';

export const resolvers: Resolvers = {
  Mutation: {
    rotaShiftSet: (_, { input }, context) => setShift(context, input),
    rotaShiftDelete: (_, { input }, context) => deleteShift(context, input),
    rotaImport: (_, { input }, context) => importRota(context, input),
  },
  MedicalArea: { rota: ({ code }, args, context) => rotaOf(context, code, args) },
  RotaShift: {
    hospital: ({ hospitalId }, _, context) => present(loadHospital(context, hospitalId)),
    ageMinutes,
  },
  RotaShiftPayload: { shift: ({ shiftId }, _, context) => loadShift(context, shiftId) },
};

import { present } from '../../../platform/graph/batch.ts';
import { loadHospital } from '../register/hospitals.ts';
import type { Resolvers } from '../schema.generated.ts';
import {
  acrossArea,
  hospitalsTakingPart,
  isOnTheWay,
  loadDeclines,
  loadTransports,
} from './picture.ts';

export const resolvers: Resolvers = {
  MedicalArea: { picture: ({ code }) => ({ areaCode: code }) },
  Hospital: { activity: ({ id }) => ({ hospitalId: id }) },
  RegionalPicture: {
    hospitals: ({ areaCode }, _, context) => hospitalsTakingPart(context, areaCode),
    transports: ({ areaCode }, _, context) =>
      acrossArea(context, areaCode, loadTransports, ({ decidedAt }) => -Number(decidedAt)),
    declines: ({ areaCode }, _, context) =>
      acrossArea(context, areaCode, loadDeclines, ({ declinedAt }) => -Number(declinedAt)),
  },
  HospitalActivity: {
    async onTheWay({ hospitalId }, _, context) {
      const transports = await loadTransports(context, hospitalId);
      return transports.filter((transport) => isOnTheWay(transport, context.clock.now())).length;
    },
    transports: ({ hospitalId }, _, context) => loadTransports(context, hospitalId),
    declines: ({ hospitalId }, _, context) => loadDeclines(context, hospitalId),
  },
  RecentTransport: {
    hospital: ({ hospitalId }, _, context) => present(loadHospital(context, hospitalId)),
    onTheWay: (transport, _, { clock }) => isOnTheWay(transport, clock.now()),
  },
  RecentDecline: {
    hospital: ({ hospitalId }, _, context) => present(loadHospital(context, hospitalId)),
  },
};

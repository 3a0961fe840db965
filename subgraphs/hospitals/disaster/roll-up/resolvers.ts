import { loadArea } from '../../areas/areas.ts';
import type { Resolvers } from '../../schema.generated.ts';
import { cannotReceive } from '../reports/support.ts';
import { rollUp } from './roll-up.ts';
import { byArea, hospitalsWith, pageOfHospitals, sumOf } from './tally.ts';

export const resolvers: Resolvers = {
  Query: { disasterRollUp: (_, { drill }, context) => rollUp(context, Boolean(drill)) },
  DisasterRollUp: { operatingState: ({ state }) => state, total: (all) => all, areas: byArea },
  DisasterArea: {
    area: ({ areaCode }, _, context) => loadArea(context, areaCode),
    tally: (area) => area,
  },
  DisasterTally: {
    needed: (tally) => hospitalsWith(tally, 'NEEDED').length,
    notNeeded: (tally) => hospitalsWith(tally, 'NOT_NEEDED').length,
    notReported: (tally) => hospitalsWith(tally, 'NOT_REPORTED').length,
    cannotReceive: ({ members }) => members.filter(({ status }) => cannotReceive(status)).length,
    toTransfer: (tally) => sumOf(tally, 'toTransfer'),
    canAccept: (tally) => sumOf(tally, 'canAccept'),
    hospitals: pageOfHospitals,
  },
};

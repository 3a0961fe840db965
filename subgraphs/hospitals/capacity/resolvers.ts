import type { Context } from '../../../platform/services.ts';
import { loadDamage } from '../disaster/damage.ts';
import { loadDiversions } from '../diversions/diversions.ts';
import { loadDuties } from '../rota/shifts.ts';
import type { Resolvers } from '../schema.generated.ts';
import { availabilityOf, isStale, minutesOld } from './availability.ts';
import { loadBeds, reportBeds } from './beds.ts';
import { loadProfile, setProfile } from './profile.ts';

export const ageMinutes = (report: { reportedAt: Date }, _: unknown, { clock }: Context): number =>
  minutesOld(report, clock.now());

export const resolvers: Resolvers = {
  Mutation: {
    hospitalProfileSet: (_, { input }, context) => setProfile(context, input),
    bedsReport: (_, { input }, context) => reportBeds(context, input),
  },
  Hospital: { capacity: ({ id }) => ({ hospitalId: id }) },
  Capacity: {
    async availability({ hospitalId }, _, context) {
      const [beds, diversions, damage] = await Promise.all([
        loadBeds(context, hospitalId),
        loadDiversions(context, hospitalId),
        loadDamage(context, hospitalId),
      ]);
      return availabilityOf({ beds, diversions, damage }, context.clock.now());
    },
    profile: ({ hospitalId }, _, context) => loadProfile(context, hospitalId),
    beds: ({ hospitalId }, _, context) => loadBeds(context, hospitalId),
    diversions: ({ hospitalId }, _, context) => loadDiversions(context, hospitalId),
    duties: ({ hospitalId }, _, context) => loadDuties(context, hospitalId),
  },
  HospitalProfile: { ageMinutes },
  BedCount: {
    free: (count, _, { clock }) => (isStale(count, clock.now()) ? null : count.free),
    lastReported: ({ free }) => free,
    stale: (count, _, { clock }) => isStale(count, clock.now()),
    ageMinutes,
  },
};

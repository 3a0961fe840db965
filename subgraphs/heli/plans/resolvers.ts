import { z } from 'zod';
import { reference } from '../../../platform/graph/batch.ts';
import { date, parseInput } from '../../../platform/input.ts';
import { municipalityCode, zoneOf } from '../fleet/coverage.ts';
import type { Resolvers } from '../schema.generated.ts';
import { requestWindow } from './hours.ts';
import { linkedTo, linkEntry } from './links.ts';
import { findPlan, plansOn, publishPlan, requirePlan } from './plans.ts';

const placeAndDay = z.object({ municipalityCode, date });

export const resolvers: Resolvers = {
  Query: {
    heliPlans: (_, __, context) => plansOn(context),
    heliPlan: (_, { key, version }, context) => findPlan(context, key, version),
    async heliRequestWindow(_, args, context) {
      const { municipalityCode: code, date: day } = parseInput(placeAndDay, args);
      const plan = await requirePlan(context, args.plan, day);
      const zone = await zoneOf(context, plan, code, day);
      return zone === null ? null : requestWindow(plan, zone, day);
    },
  },
  Mutation: {
    heliPlanPublish: (_, { input }, context) => publishPlan(context, input),
    heliPlanLink: (_, { input }, context) => linkEntry(context, input),
  },
  HeliPlan: {
    definition: ({ version, ...definition }) => JSON.stringify(definition),
    departments: ({ key, departments }) => departments.map((each) => ({ ...each, planKey: key })),
    hospitals: ({ key, hospitals, base }) =>
      hospitals.map((each) => ({ ...each, planKey: key, isBase: each.id === base.hospital })),
    approvers: ({ disaster }) => disaster.approvers,
  },
  HeliPlanDepartment: {
    organisation: async ({ planKey, id }, _, context) =>
      reference(await linkedTo(context, planKey, id)),
  },
  HeliPlanHospital: {
    hospital: async ({ planKey, id }, _, context) =>
      reference(await linkedTo(context, planKey, id)),
  },
  HeliPlanPayload: {
    plan: ({ planCode, version }, _, context) => findPlan(context, planCode, version),
  },
};

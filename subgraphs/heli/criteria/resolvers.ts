import { z } from 'zod';
import { between, parseInput, text } from '../../../platform/input.ts';
import { prefectureCode } from '../../../platform/japan.ts';
import type { Context } from '../../../platform/services.ts';
import { sceneMunicipality } from '../fleet/coverage.ts';
import { requirePlan } from '../plans/plans.ts';
import { readIncident } from '../ports.ts';
import type * as Schema from '../schema.generated.ts';
import { assessCall, assessScene } from './assess.ts';
import { assessIncident } from './incidents.ts';

const place = z.object({ prefectureCode: prefectureCode.nullish() });
const call = place.extend({ callText: text(4000), age: between(0, 130).nullish() });

async function assess(
  context: Context,
  args: Schema.QueryHeliCallAssessmentArgs,
): Promise<Schema.HeliCallAssessment> {
  const given = parseInput(call, args);
  return assessCall(await requirePlan(context, args.plan), {
    ...given,
    callText: given.callText ?? '',
  });
}

export const resolvers: Schema.Resolvers = {
  Query: {
    heliCriteriaMatches: async (_, args, context) => (await assess(context, args)).matches,
    heliCallAssessment: (_, args, context) => assess(context, args),
    heliSceneAssessment: async (_, args, context) =>
      assessScene(await requirePlan(context, args.plan), { ...args, ...parseInput(place, args) }),
  },
  Incident: {
    heliAssessment: async ({ id }, _, context) =>
      assessIncident(context, await readIncident(context, id)),
    async heliMunicipalityCode({ id }, _, context) {
      const incident = await readIncident(context, id);
      return (
        incident && sceneMunicipality(context, incident, incident.fireDepartment.prefectureCode)
      );
    },
  },
};

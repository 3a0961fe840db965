import { reference } from '../../../platform/graph/batch.ts';
import { positionOf } from '../../../platform/japan.ts';
import type { Resolvers } from '../schema.generated.ts';
import { importLandingPoints } from './import.ts';
import { checkPad, closeLandingPoint, reopenLandingPoint, saveLandingPoint } from './keep.ts';
import {
  listLandingPoints,
  loadLandingPoint,
  nearestLandingPoints,
  statusOf,
} from './landing-points.ts';
import { PadChecks } from './tables.ts';

export const resolvers: Resolvers = {
  Query: {
    landingPoint: (_, { id }, context) => loadLandingPoint(context, id),
    landingPoints: (_, args, context) => listLandingPoints(context, args),
    landingPointsNear: (_, args, context) => nearestLandingPoints(context, args),
  },
  Mutation: {
    landingPointsImport: (_, { input }, context) => importLandingPoints(context, input),
    landingPointSave: (_, { input }, context) => saveLandingPoint(context, input),
    landingPointClose: (_, { input }, context) => closeLandingPoint(context, input),
    landingPointReopen: (_, { input }, context) => reopenLandingPoint(context, input),
    heliPadCheck: (_, { input }, context) => checkPad(context, input),
  },
  LandingPoint: {
    position: positionOf,
    status: (point, _, context) => statusOf(context, point),
    fireDepartment: ({ departmentId }) => reference(departmentId),
    hospital: ({ hospitalId }) => reference(hospitalId),
  },
  LandingPointPayload: {
    landingPoint: ({ landingPointId }, _, context) => loadLandingPoint(context, landingPointId),
  },
  HeliPadCheckPayload: {
    checkedAt: async ({ padId }, _, { db }) =>
      padId ? (await db.findOneBy(PadChecks, { padId }))?.checkedAt : null,
  },
};

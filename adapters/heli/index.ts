import { refuseOtherParameters, type Routes } from '../../platform/http.ts';
import type { Part } from '../../platform/part.ts';
import {
  EXPORT_PARAMETERS,
  exportRequestOf,
  masterImportRoute,
  sendTable,
} from '../tables/index.ts';
import { importLandingPoints } from './import-landing-points.ts';
import { reviewSheet } from './review-sheet.ts';

export { importLandingPoints };

const REVIEWERS = [
  'HELI_DESK',
  'FLIGHT_CREW',
  'FLIGHT_MEDIC',
  'FIRE_DEPARTMENT',
  'DISPATCHER',
  'PREFECTURE',
  'REVIEWER',
] as const;

const reviewRoute: Routes = (app) => {
  const access = { roles: REVIEWERS, scope: 'patients:read' } as const;
  app.get('/exports/heli-review', { config: { access } }, async (request, reply) => {
    refuseOtherParameters(request, EXPORT_PARAMETERS);
    const { from, to, format } = exportRequestOf(request);
    return sendTable(
      reply,
      await reviewSheet(request.context, from, to),
      format,
      `heli-review_${from}_${to}`,
    );
  });
};

export const heliFiles: Part = {
  routes: [
    masterImportRoute('landing-points', { roles: ['ADMIN'], mebibytes: 16 }, importLandingPoints),
    reviewRoute,
  ],
};

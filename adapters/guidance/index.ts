import { refuseOtherParameters, type Routes } from '../../platform/http.ts';
import type { Part } from '../../platform/part.ts';
import { printedRoutes } from '../sheets/routes.ts';
import { EXPORT_PARAMETERS, exportRequestOf, sendTable } from '../tables/index.ts';
import { monthlyCounts } from './monthly-counts.ts';
import { recordForm } from './record-form.ts';
import { drillForm, trainingForm } from './training-form.ts';

const STAFF = ['FIRE_DEPARTMENT', 'DISPATCHER'] as const;

const forms = printedRoutes([
  ['/guidance/logs/:id/form', ['CREW', ...STAFF], recordForm],
  ['/guidance/trainings/:id/form', [...STAFF], trainingForm],
  ['/guidance/drills/:id/form', [...STAFF], drillForm],
]);

const counts: Routes = (app) => {
  const access = { roles: [...STAFF, 'PREFECTURE', 'REVIEWER'], scope: 'patients:read' } as const;
  app.get('/exports/guidance', { config: { access } }, async (request, reply) => {
    refuseOtherParameters(request, EXPORT_PARAMETERS);
    const { from, to, format } = exportRequestOf(request);
    const sheet = await monthlyCounts(request.context, from, to);
    return sendTable(reply, sheet, format, `guidance_${from}_${to}`);
  });
};

export const guidanceForms: Part = { routes: [forms, counts] };

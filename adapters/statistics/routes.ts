import { refuseOtherParameters, type Routes } from '../../platform/http.ts';
import { EXPORT_PARAMETERS, exportRequestOf, sendTable } from '../tables/index.ts';
import { PARAMETERS, selectionOf } from './parameters.ts';
import { statisticsSheet } from './sheet.ts';

const access = {
  roles: ['FIRE_DEPARTMENT', 'DISPATCHER', 'PREFECTURE', 'REVIEWER', 'HOSPITAL'],
  scope: 'patients:read',
} as const;

export const statisticsRoutes: Routes = (app) => {
  app.get('/exports/statistics', { config: { access } }, async (request, reply) => {
    refuseOtherParameters(request, [...EXPORT_PARAMETERS, ...PARAMETERS]);
    const { from, to, format } = exportRequestOf(request);
    const selection = selectionOf(request);
    const sheet = await statisticsSheet(request.context, { from, to, ...selection });
    return sendTable(reply, sheet, format, `statistics-${selection.table}_${from}_${to}`);
  });
};

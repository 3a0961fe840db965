import {
  bodyOf,
  flagOf,
  MEBIBYTE,
  parameterOf,
  refuseOtherParameters,
  type Routes,
} from '../../platform/http.ts';
import { EXPORT_PARAMETERS, exportRequestOf, sendTable } from '../tables/index.ts';
import { emisReportSheet } from './export-reports.ts';
import { importEmisReports } from './import-reports.ts';

const MAX_FILE = 32 * MEBIBYTE;

export const emisRoutes: Routes = (app) => {
  const access = { roles: ['PREFECTURE'] } as const;
  const config = { access: { ...access, scope: 'hospitals:write' }, takesFile: true } as const;

  app.post('/imports/emis', { bodyLimit: MAX_FILE, config }, (request) => {
    refuseOtherParameters(request, ['dryRun', 'profile', 'drill']);
    return importEmisReports(request.context, bodyOf(request), {
      dryRun: flagOf(request, 'dryRun'),
      profile: parameterOf(request, 'profile'),
      drill: parameterOf(request, 'drill') === undefined ? undefined : flagOf(request, 'drill'),
    });
  });

  app.get('/exports/emis', { config: { access } }, async (request, reply) => {
    refuseOtherParameters(request, [...EXPORT_PARAMETERS, 'profile', 'drill']);
    const { from, to, format } = exportRequestOf(request);
    const drill = flagOf(request, 'drill');
    const profile = parameterOf(request, 'profile');
    const sheet = await emisReportSheet(request.context, { from, to, drill, profile });
    return sendTable(reply, sheet, format, `emis${drill ? '-drill' : ''}_${from}_${to}`);
  });
};

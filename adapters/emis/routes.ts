import type { FastifyRequest } from 'fastify';
import {
  bodyOf,
  flagOf,
  MEBIBYTE,
  refuseOtherParameters,
  type Routes,
} from '../../platform/http.ts';
import { EXPORT_PARAMETERS, exportRequestOf, sendTable } from '../tables/index.ts';
import { emisReportSheet } from './export-reports.ts';
import { importEmisReports } from './import-reports.ts';

const MAX_FILE = 32 * MEBIBYTE;

function parameter(request: FastifyRequest, name: string): string | undefined {
  return (request.query as Record<string, string | string[]>)[name]?.toString();
}

export const emisRoutes: Routes = (app) => {
  const access = { roles: ['PREFECTURE'] } as const;
  const config = { access: { ...access, scope: 'hospitals:write' }, takesFile: true } as const;

  app.post('/imports/emis', { bodyLimit: MAX_FILE, config }, (request) => {
    refuseOtherParameters(request, ['dryRun', 'profile', 'drill']);
    return importEmisReports(request.context, bodyOf(request), {
      dryRun: flagOf(request, 'dryRun'),
      profile: parameter(request, 'profile'),
      drill: parameter(request, 'drill') === undefined ? undefined : flagOf(request, 'drill'),
    });
  });

  app.get('/exports/emis', { config: { access } }, async (request, reply) => {
    refuseOtherParameters(request, [...EXPORT_PARAMETERS, 'profile', 'drill']);
    const { from, to, format } = exportRequestOf(request);
    const drill = flagOf(request, 'drill');
    const profile = parameter(request, 'profile');
    const sheet = await emisReportSheet(request.context, { from, to, drill, profile });
    return sendTable(reply, sheet, format, `emis${drill ? '-drill' : ''}_${from}_${to}`);
  });
};

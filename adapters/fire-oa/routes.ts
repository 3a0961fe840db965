import type { FastifyRequest } from 'fastify';
import {
  bodyOf,
  flagOf,
  MEBIBYTE,
  parameterOf,
  refuseOtherParameters,
  type Routes,
} from '../../platform/http.ts';
import { Failure } from '../../platform/problems.ts';
import { EXPORT_PARAMETERS, exportRequestOf, sendTable, sendTables } from '../tables/index.ts';
import { fireOaSheets } from './export-records.ts';
import { importFireOa } from './import-records.ts';
import { messages } from './messages.ts';
import type { TableName } from './profiles/profile.ts';

// 300,000 rows of the standard layout are about 70 MiB; a department's own may be much wider.
const MAX_FILE = 192 * MEBIBYTE;

function tableOf(request: FastifyRequest): TableName | undefined {
  const table = parameterOf(request, 'table');
  if (table === undefined || table === 'main' || table === 'linked') return table;
  throw new Failure(400, { ...messages.TABLE_INVALID(), field: ['table'] });
}

export const fireOaRoutes: Routes = (app) => {
  const access = { roles: ['FIRE_DEPARTMENT'], scope: 'patients:read' } as const;
  const config = { access: { ...access, scope: 'patients:write' }, takesFile: true } as const;

  app.post('/imports/fire-oa', { bodyLimit: MAX_FILE, config }, (request) => {
    refuseOtherParameters(request, ['dryRun', 'profile']);
    return importFireOa(request.context, bodyOf(request), {
      dryRun: flagOf(request, 'dryRun'),
      profile: parameterOf(request, 'profile'),
    });
  });

  app.get('/exports/fire-oa', { config: { access } }, async (request, reply) => {
    refuseOtherParameters(request, [...EXPORT_PARAMETERS, 'profile', 'table']);
    const { from, to, format } = exportRequestOf(request);
    const [profile, table] = [parameterOf(request, 'profile'), tableOf(request)];
    const sheets = await fireOaSheets(request.context, { from, to, profile, table });
    const name = `fire-oa${table ? `-${table}` : ''}_${from}_${to}`;
    return sheets.length > 1
      ? sendTables(reply, sheets, format, name)
      : sendTable(reply, sheets[0], format, name);
  });
};

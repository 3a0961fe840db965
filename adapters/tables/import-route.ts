import type { Role } from '../../platform/access/actor.ts';
import {
  bodyOf,
  flagOf,
  MEBIBYTE,
  refuseOtherParameters,
  type Routes,
} from '../../platform/http.ts';
import type { Context } from '../../platform/services.ts';
import type { ImportReport } from './import-report.ts';

/** `POST /imports/KIND[?dryRun=true]`, for a master list. */
export function masterImportRoute(
  kind: string,
  { roles, mebibytes }: { roles: readonly Role[]; mebibytes: number },
  importer: (context: Context, file: Buffer, dryRun: boolean) => Promise<ImportReport>,
): Routes {
  const config = { access: { roles, scope: 'hospitals:write' }, takesFile: true } as const;
  return (app) => {
    app.post(`/imports/${kind}`, { bodyLimit: mebibytes * MEBIBYTE, config }, (request) => {
      refuseOtherParameters(request, ['dryRun']);
      return importer(request.context, bodyOf(request), flagOf(request, 'dryRun'));
    });
  };
}

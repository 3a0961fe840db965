import {
  bodyOf,
  flagOf,
  MEBIBYTE,
  refuseOtherParameters,
  type Routes,
} from '../../platform/http.ts';
import { importHospitalList } from './import-hospitals.ts';

// The national list with all of its columns is about 5 MiB.
const MAX_FILE = 32 * MEBIBYTE;

export const hospitalImportRoutes: Routes = (app) => {
  const config = {
    access: { roles: ['ADMIN'], scope: 'hospitals:write' },
    takesFile: true,
  } as const;
  app.post('/imports/hospitals', { bodyLimit: MAX_FILE, config }, (request) => {
    refuseOtherParameters(request, ['dryRun']);
    return importHospitalList(request.context, bodyOf(request), flagOf(request, 'dryRun'));
  });
};

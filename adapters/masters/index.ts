import type { Part } from '../../platform/part.ts';
import { masterImportRoute } from '../tables/index.ts';
import { importBoundaries, MAX_MEBIBYTES } from './boundary-import.ts';
import { importHospitalList } from './import-hospitals.ts';
import { importRota } from './rota-import.ts';

export { importBoundaries, importHospitalList, importRota };

export const masters: Part = {
  routes: [
    // The national list with all of its columns is about 5 MiB.
    masterImportRoute('hospitals', { roles: ['ADMIN'], mebibytes: 32 }, importHospitalList),
    masterImportRoute('rota', { roles: ['PREFECTURE', 'ADMIN'], mebibytes: 8 }, importRota),
    masterImportRoute(
      'boundaries',
      { roles: ['ADMIN'], mebibytes: MAX_MEBIBYTES },
      importBoundaries,
    ),
  ],
};

import type { Part } from '../../platform/part.ts';
import { boundaryImportRoutes } from './boundary-import.ts';
import { rotaImportRoutes } from './rota-import.ts';
import { hospitalImportRoutes } from './routes.ts';

export { importBoundaries } from './boundary-import.ts';
export { importHospitalList } from './import-hospitals.ts';
export { importRota } from './rota-import.ts';

export const masters: Part = {
  routes: [hospitalImportRoutes, rotaImportRoutes, boundaryImportRoutes],
};

import type { Part } from '../../platform/part.ts';
import { hospitalImportRoutes } from './routes.ts';

export { importHospitalList } from './import-hospitals.ts';

export const masters: Part = { routes: [hospitalImportRoutes] };

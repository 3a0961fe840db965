import { hospitalImportRoutes } from '../adapters/masters/routes.ts';
import { directory } from '../subgraphs/directory/index.ts';
import { hospitals } from '../subgraphs/hospitals/index.ts';
import { patients } from '../subgraphs/patients/index.ts';

export const subgraphs = [directory, hospitals, patients];
export const adapterRoutes = [hospitalImportRoutes];

import type { Part } from '../../platform/part.ts';
import { sheetRoutes } from './routes.ts';

export const sheets: Part = { routes: [sheetRoutes] };

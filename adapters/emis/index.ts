import type { Part } from '../../platform/part.ts';
import { emisRoutes } from './routes.ts';

export const emis: Part = { routes: [emisRoutes] };

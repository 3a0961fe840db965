import type { Part } from '../../platform/part.ts';
import { statisticsRoutes } from './routes.ts';

export const statistics: Part = { routes: [statisticsRoutes] };

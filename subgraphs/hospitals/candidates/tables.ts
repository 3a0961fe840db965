import { table } from '../../../platform/database/table.ts';
import type { Weights } from './factors.ts';

/** Only the weights that the area has set, so that the others follow the defaults. */
export interface AreaWeight {
  areaCode: string;
  weights: Partial<Weights>;
}

export const AreaWeights = table<AreaWeight>(
  'hospitals.ranking_weights',
  { areaCode: 'text', weights: 'jsonb' },
  ['areaCode'],
);

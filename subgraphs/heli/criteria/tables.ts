import { table } from '../../../platform/database/table.ts';

/** The keywords of which an incident's dispatcher has been told. */
export const Prompts = table<{ incidentId: string; criteria: string[]; promptedAt: Date }>(
  'heli.prompts',
  { incidentId: 'uuid', criteria: 'text[]', promptedAt: 'timestamptz' },
  ['incidentId'],
);

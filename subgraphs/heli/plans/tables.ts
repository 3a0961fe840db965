import { table } from '../../../platform/database/table.ts';
import type { Definition } from './definition.ts';

export const PlanVersions = table<{
  key: string;
  version: number;
  definition: Definition;
  publishedAt: Date;
}>(
  'heli.plans',
  { key: 'text', version: 'integer', definition: 'jsonb', publishedAt: 'timestamptz' },
  ['key', 'version'],
);

export type Link = { planKey: string; entry: string; organisationId: string };
export const Links = table<Link>(
  'heli.links',
  { planKey: 'text', entry: 'text', organisationId: 'uuid' },
  ['planKey', 'entry'],
);

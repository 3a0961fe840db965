import { table } from '../../../platform/database/table.ts';
import type { Definition } from './definition.ts';

export interface Protocol {
  key: string;
  version: number;
  departmentId: string | null;
  publishedAt: Date | null;
  definition: Definition;
}

/** Append-only: a trigger refuses every other change. */
export const Protocols = table<Protocol>(
  'guidance.protocols',
  {
    key: 'text',
    version: 'integer',
    departmentId: 'uuid',
    publishedAt: 'timestamptz',
    definition: 'jsonb',
  },
  ['key', 'version'],
);

export interface Adoption {
  departmentId: string;
  protocolKey: string;
  protocolVersion: number;
  approval: string | null;
  adoptedAt: Date;
}

export const Adoptions = table<Adoption>(
  'guidance.adoptions',
  {
    departmentId: 'uuid',
    protocolKey: 'text',
    protocolVersion: 'integer',
    approval: 'text',
    adoptedAt: 'timestamptz',
  },
  ['departmentId'],
);

import type { JSONWebKeySet } from 'jose';
import type { Role, Scope } from '../../../platform/access/actor.ts';
import { table } from '../../../platform/database/table.ts';

/** A user or a client. A deleted one keeps its row, so that the audit log can still name it. */
export interface Account {
  id: string;
  serial: number;
  kind: 'USER' | 'CLIENT';
  role: Role;
  /** A hospital's id for the roles HOSPITAL and EMR; null for ADMIN. */
  organisationId: string | null;
  name: string;
  email: string | null;
  scopes: Scope[] | null;
  secretHash: Buffer | null;
  /** A client's public keys, or where they are. */
  jwks: JSONWebKeySet | null;
  jwksUrl: string | null;
  disabled: boolean;
  createdAt: Date;
  deletedAt: Date | null;
}

export const Accounts = table<Account>('directory.accounts', {
  id: 'uuid',
  serial: 'serial',
  kind: 'text',
  role: 'text',
  organisationId: 'uuid',
  name: 'text',
  email: 'text',
  scopes: 'text[]',
  secretHash: 'bytea',
  jwks: 'jsonb',
  jwksUrl: 'text',
  disabled: 'boolean',
  createdAt: 'timestamptz',
  deletedAt: 'timestamptz',
});

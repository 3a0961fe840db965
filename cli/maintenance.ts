import { randomUUID } from 'node:crypto';
import { QueryFailedError } from 'typeorm';
import pg from 'pg';
import { operatorActor } from '../platform/access/actor.ts';
import { audit, AuditEntries } from '../platform/access/audit.ts';
import { MINUTE, systemClock } from '../platform/clock.ts';
import { openDatabase, type Database } from '../platform/database/database.ts';
import type { SchemaOwner } from '../platform/database/migrate.ts';
import { platformSchema } from '../platform/database/migrations/index.ts';
import { createLog, type Log } from '../platform/log.ts';
import { OperatorError } from '../platform/problems.ts';
import type { Settings } from '../platform/settings.ts';
import { subgraphs } from './parts.ts';
import { openStorage, type Storage, type Use } from './storage.ts';

export const owners: SchemaOwner[] = [platformSchema, ...subgraphs];

export interface Maintenance extends Storage {
  db: Database;
  log: Log;
}

function forOperator(error: unknown): never {
  const isLost = error instanceof Error && error.message.startsWith('Connection terminated');
  if (isLost || error instanceof pg.DatabaseError || error instanceof QueryFailedError)
    throw new OperatorError(`PostgreSQL failed: ${error.message}.`);
  throw error;
}

/** Works on the storage as it is. Starting a hub would migrate it, and note a writing key. */
export async function maintain(
  settings: Settings,
  use: Use,
  work: (maintenance: Maintenance) => Promise<void>,
): Promise<void> {
  const log = createLog(settings.logLevel).child({ service: 'command' });
  const storage = await openStorage(settings, use, log);
  try {
    const url = storage.databaseUrl;
    const source = await openDatabase({
      url,
      tables: [AuditEntries],
      poolSize: 2,
      requestTimeout: MINUTE,
      copies: true,
      log,
    });
    await work({ ...storage, db: source.manager, log })
      .catch(forOperator)
      .finally(() => source.destroy());
  } finally {
    await storage.close();
  }
}

export async function requireHub(db: Database): Promise<void> {
  const [{ found }] = await db.query<[{ found: unknown }]>(
    "SELECT to_regclass('platform.encryption_keys') AS found",
  );
  if (!found)
    throw new OperatorError('the database holds no hub. Check DATABASE_URL or --data-dir.');
}

export function auditCommand(
  db: Database,
  action: string,
  subjectIds: string[] = [],
): Promise<void> {
  const caller = { actor: operatorActor, language: 'en', requestId: randomUUID() } as const;
  return audit({ ...caller, db, clock: systemClock }, action, subjectIds);
}

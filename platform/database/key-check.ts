import type { Keyring } from '../keyring.ts';
import { OperatorError } from '../problems.ts';
import { lockName, type Database } from './database.ts';

/** In SQL, the keys that the database was written with and that are not among the ids in $1. */
export const MISSING_KEYS = 'SELECT id FROM platform.encryption_keys WHERE id <> ALL($1)';

export function refuseMissing([missing]: readonly { id: string }[]): void {
  if (!missing) return;
  throw new OperatorError(
    `the database was encrypted with a key (id ${missing.id}) that the hub was not given. ` +
      'Restore the file encryption.keys, or add that key to KYUKYU_ENCRYPTION_KEYS.',
  );
}

export async function requireKeys(db: Database, keyring: Keyring): Promise<void> {
  refuseMissing(await db.query(MISSING_KEYS, [keyring.ids]));
}

/** Refuses a keyring that lacks a key the database was written with, then notes the writing key. */
export function checkKeys(database: Database, keyring: Keyring): Promise<void> {
  return database.transaction(async (db) => {
    await lockName(db, 'encryption keys');
    await requireKeys(db, keyring);
    await db.query('INSERT INTO platform.encryption_keys VALUES ($1) ON CONFLICT DO NOTHING', [
      keyring.ids[0],
    ]);
  });
}

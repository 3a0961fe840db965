import type { Keyring } from '../keyring.ts';
import { OperatorError } from '../problems.ts';
import { lockName, type Database } from './database.ts';

/** Refuses a keyring that lacks a key the database was written with, then notes the writing key. */
export function checkKeys(database: Database, keyring: Keyring): Promise<void> {
  return database.transaction(async (db) => {
    await lockName(db, 'encryption keys');
    const [missing] = await db.query<{ id: string }[]>(
      'SELECT id FROM platform.encryption_keys WHERE id <> ALL($1)',
      [keyring.ids],
    );
    if (missing) {
      throw new OperatorError(
        `the database was encrypted with a key (id ${missing.id}) that the hub was not given. ` +
          'Restore the file encryption.keys, or add that key to KYUKYU_ENCRYPTION_KEYS.',
      );
    }
    await db.query('INSERT INTO platform.encryption_keys VALUES ($1) ON CONFLICT DO NOTHING', [
      keyring.ids[0],
    ]);
  });
}

import { setTimeout as pause } from 'node:timers/promises';
import { japanDateTime, SECOND } from '../../platform/clock.ts';
import type { Database } from '../../platform/database/database.ts';
import { checkKeys, requireKeys } from '../../platform/database/key-check.ts';
import { migrate } from '../../platform/database/migrate.ts';
import { Keyring, newKey } from '../../platform/keyring.ts';
import { keyHolders, type Holder } from '../../platform/keys/holders.ts';
import { reseal } from '../../platform/keys/reseal.ts';
import { countSealed } from '../../platform/keys/sealed-columns.ts';
import { OperatorError } from '../../platform/problems.ts';
import type { Flags } from '../../platform/settings.ts';
import { retriesDependUntil } from '../../platform/writes/idempotency.ts';
import { writeKeys } from '../data-directory.ts';
import { settingsFrom } from '../lifecycle.ts';
import { auditCommand, maintain, owners, requireHub, type Maintenance } from '../maintenance.ts';

// A process reads the key file every second.
const TAKEN_UP_WITHIN = 15 * SECOND;
const ASK_EVERY = 100;

const writingKeyOf = ({ ids }: Keyring): string => ids[0] as string;

/** One at a time: a drop beside a rotation could take away the key that it has just added. */
function changeKeys(flags: Flags, work: (hub: Maintenance) => Promise<void>): Promise<void> {
  return maintain(settingsFrom(flags), 'lookup', async (hub) => {
    await requireHub(hub.db);
    const turn = hub.db.dataSource.createQueryRunner();
    const [{ taken }] = await turn.manager.query<[{ taken: boolean }]>(
      "SELECT pg_try_advisory_lock(hashtextextended('changing keys', 0)) AS taken",
    );
    if (!taken) throw new OperatorError('another keys command is running on this database.');
    await migrate(hub.databaseUrl, owners, hub.log);
    await hub.readKeys?.().then((secrets) => hub.keyring.replace(secrets));
    // Before any advice to restart the running processes with these keys.
    await requireKeys(hub.db, hub.keyring);
    await work(hub);
  });
}

async function requireOfAll(
  { db, readKeys }: Maintenance,
  holds: (holder: Holder) => boolean,
  lack: string,
): Promise<void> {
  const deadline = Date.now() + (readKeys ? TAKEN_UP_WITHIN : 0);
  for (;;) {
    const behind = (await keyHolders(db)).filter((holder) => !holds(holder));
    if (behind.length === 0) return;
    if (Date.now() >= deadline) {
      const addresses = [...new Set(behind.map(({ address }) => address))].join(', ');
      throw new OperatorError(
        `${behind.length} of the running processes (at ${addresses}) ${lack}. ` +
          'Restart them with the keys that this command has.',
      );
    }
    await pause(ASK_EVERY);
  }
}

function requireAllWriting(hub: Maintenance): Promise<void> {
  const id = writingKeyOf(hub.keyring);
  return requireOfAll(hub, (holder) => holder.writesWith(id), `do not write with the key ${id}`);
}

/** Every process must be able to read with a key before any writes with it. */
async function addKey(hub: Maintenance): Promise<void> {
  const { db, directory, keyring } = hub;
  await checkKeys(db, keyring);
  const key = Buffer.from(newKey(), 'base64');
  const id = writingKeyOf(new Keyring([key]));
  await writeKeys(directory, [...keyring.secrets, key]);
  await requireOfAll(hub, (holder) => holder.has(id), `have not read the new key ${id}`);
  keyring.replace([key, ...keyring.secrets]);
  await writeKeys(directory, keyring.secrets);
  console.log(`Added the key ${id}.`);
}

async function requireUnused(db: Database, keyIds: string[]): Promise<void> {
  const left = await countSealed(db, owners, keyIds);
  if (left.length === 0) return;
  const places = left.map(({ column, count }) => `${count} in ${column}`).join(', ');
  throw new OperatorError(
    `older keys still seal values: ${places}. Run "kyukyu-hub keys rotate" to finish.`,
  );
}

/** Otherwise a new key that is still last would leave everything under the old one, unnoticed. */
async function requireNewKeyFirst({ db, keyring }: Maintenance): Promise<void> {
  const earlier = await db.query<unknown[]>(
    'SELECT id FROM platform.encryption_keys WHERE id <> $1',
    [writingKeyOf(keyring)],
  );
  if (earlier.length > 0) return;
  throw new OperatorError(
    'the keys come from KYUKYU_ENCRYPTION_KEYS, which this command cannot change. Restart ' +
      'every process with a new key last in it, then again with that key first, then run this.',
  );
}

export function rotateKeys(flags: Flags): Promise<void> {
  return changeKeys(flags, async (hub) => {
    const { db, keyring, readKeys } = hub;
    if (!readKeys) await requireNewKeyFirst(hub);
    else if ((await countSealed(db, owners, keyring.ids.slice(1))).length === 0) await addKey(hub);
    else console.log(`Finishing the rotation to the key ${writingKeyOf(keyring)}.`);
    await requireAllWriting(hub);
    await checkKeys(db, keyring);
    await auditCommand(db, 'keysRotate', [writingKeyOf(keyring)]);
    for (const sealed of owners.flatMap((owner) => owner.sealed ?? [])) {
      const { count } = await reseal(db, keyring, sealed);
      // Rows that were locked the first time round. This meets the damaged ones again.
      const late = await reseal(db, keyring, sealed);
      console.log(`${sealed.table}: ${count + late.count} encrypted afresh`);
      for (const place of late.unreadable)
        console.error(`kyukyu-hub: ${place} is damaged, and does not open.`);
    }
    await requireUnused(db, keyring.ids.slice(1));
    console.log('Every value is under the first key. "kyukyu-hub keys drop" drops the others.');
  });
}

export function dropKeys({ now, ...flags }: Flags & { now?: boolean }): Promise<void> {
  return changeKeys(flags, async (hub) => {
    const { db, keyring, directory, readKeys } = hub;
    await requireAllWriting(hub);
    await checkKeys(db, keyring);
    const older = keyring.ids.slice(1);
    if (older.length === 0) return console.log('There is no older key.');
    await requireUnused(db, older);
    const until = await retriesDependUntil(db, older);
    if (until && !now) {
      throw new OperatorError(
        `until ${japanDateTime(until)}, an older key tells a client's retry from a new request. ` +
          'Drop it then, or with --now, which has such a retry refused.',
      );
    }
    await db.transaction(async (tx) => {
      await tx.query('DELETE FROM platform.encryption_keys WHERE id = ANY($1)', [older]);
      await auditCommand(tx, 'keysDrop', older);
    });
    if (readKeys) await writeKeys(directory, keyring.secrets.slice(0, 1));
    console.log(`Dropped ${older.join(', ')}.`);
    if (!readKeys)
      console.log('Restart every process with only the first of KYUKYU_ENCRYPTION_KEYS.');
  });
}

export function listKeys(flags: Flags): Promise<void> {
  return maintain(settingsFrom(flags), 'lookup', async ({ db, keyring }) => {
    await requireHub(db);
    const [sealed, holders] = [await countSealed(db, owners, keyring.ids), await keyHolders(db)];
    for (const id of keyring.ids) {
      const values = sealed.reduce((sum, { keyId, count }) => sum + (keyId === id ? count : 0), 0);
      const reading = holders.filter((holder) => holder.has(id));
      const writing = reading.filter((holder) => holder.writesWith(id));
      console.log(
        `${id}: seals ${values} values; of ${holders.length} running processes, ` +
          `${reading.length} have it and ${writing.length} write with it`,
      );
    }
    await requireKeys(db, keyring);
  });
}

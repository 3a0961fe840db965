import { existsSync } from 'node:fs';
import { open } from 'node:fs/promises';
import path from 'node:path';
import { migrateJobs } from '../../platform/background/jobs.ts';
import { envelop, Envelope } from '../../platform/backup/envelope.ts';
import { requireKnownMigrations, type Manifest } from '../../platform/backup/manifest.ts';
import { restore } from '../../platform/backup/restore.ts';
import { snapshot } from '../../platform/backup/snapshot.ts';
import { japanDateTime } from '../../platform/clock.ts';
import { keyHolders } from '../../platform/keys/holders.ts';
import { OperatorError } from '../../platform/problems.ts';
import type { Flags, Settings } from '../../platform/settings.ts';
import { writeWhole } from '../../platform/write-whole.ts';
import {
  CAST_FILE,
  hasKeys,
  KEYS_FILE,
  kindOf,
  readIfPresent,
  writeKeys,
  writePrivately,
} from '../data-directory.ts';
import { cannot, readGiven } from '../files.ts';
import { settingsFrom, stopSignal } from '../lifecycle.ts';
import { auditCommand, maintain, owners, requireHub, type Maintenance } from '../maintenance.ts';
import { directoryFor } from '../storage.ts';

export type BackupFlags = Flags & { passphraseFile?: string };

// Whoever has the file can guess at it for as long as they like.
const SHORTEST_PASSPHRASE = 16;

async function passphraseOf(settings: Settings, file?: string): Promise<string> {
  const passphrase = file ? (await readGiven(file)).toString().trim() : settings.backupPassphrase;
  if (passphrase && [...passphrase].length >= SHORTEST_PASSPHRASE) return passphrase;
  throw new OperatorError(
    `a backup holds the keys, so it needs a passphrase of at least ${SHORTEST_PASSPHRASE} ` +
      'characters, in KYUKYU_BACKUP_PASSPHRASE or --passphrase-file.',
  );
}

/** Ends by throwing, so that the unfinished file is taken away. */
async function* untilStopped(records: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const signal = stopSignal();
  for await (const record of records) {
    if (signal.aborted) throw new OperatorError('stopped; no backup was written.');
    yield record;
  }
}

export async function backUp(
  file: string,
  { passphraseFile, ...flags }: BackupFlags,
): Promise<void> {
  const settings = settingsFrom(flags);
  const passphrase = await passphraseOf(settings, passphraseFile);
  if (existsSync(file)) throw new OperatorError(`${file} exists already. Give a new name.`);
  await maintain(settings, 'lookup', async ({ db, databaseUrl, keyring, directory }) => {
    await requireHub(db);
    const isDemo = (await kindOf(directory)) === 'demo';
    const demoCast = isDemo
      ? ((await readIfPresent(path.join(directory, CAST_FILE))) ?? '')
      : undefined;
    await auditCommand(db, 'backup');
    const records = untilStopped(snapshot({ databaseUrl, owners, keyring, demoCast }));
    await writeWhole(file, envelop(records, passphrase), { mode: 0o600 }).catch(
      cannot(`write ${file}`),
    );
    console.log(`The hub and its keys are backed up in ${file}.`);
  });
}

async function requireRoom({ db, keyring, readKeys }: Maintenance, keys: Buffer[]): Promise<void> {
  if ((await keyHolders(db)).length > 0)
    throw new OperatorError(
      'a hub is running on this database. Stop it, and restore to an empty one.',
    );
  if (readKeys || keys.every((key) => keyring.has(key))) return;
  throw new OperatorError(
    'KYUKYU_ENCRYPTION_KEYS lacks a key of the backup. Restore without that setting, ' +
      "and take the keys from the data directory's encryption.keys.",
  );
}

export async function restoreBackup(
  file: string,
  { passphraseFile, ...flags }: BackupFlags,
): Promise<void> {
  const settings = settingsFrom(flags);
  const passphrase = await passphraseOf(settings, passphraseFile);
  const handle = await open(file).catch(cannot(`read ${file}`));
  try {
    const envelope = await Envelope.open(handle, file, passphrase).catch(cannot(`read ${file}`));
    const manifest = JSON.parse((await envelope.next()).toString()) as Manifest;
    requireKnownMigrations(manifest.migrations, owners, file);
    const { demoCast, takenAt } = manifest;
    const keys = manifest.keys.map((key) => Buffer.from(key, 'base64'));
    const kind = demoCast === undefined ? 'real' : 'demo';
    const hadKeys = await hasKeys(directoryFor(settings, kind));

    await maintain(settings, kind, async (hub) => {
      const { directory, keyring } = hub;
      await requireRoom(hub, keys);
      await migrateJobs(hub.databaseUrl, hub.log);
      await hub.db.transaction(async (db) => {
        await restore(db, owners, { manifest, envelope }, new Date());
        await auditCommand(db, 'restore');
        // Keys go first, so that data is never there without them. Earlier ones may open something else.
        if (hub.readKeys)
          await writeKeys(directory, [...keys, ...(hadKeys ? keyring.secrets : [])]);
        if (demoCast) await writePrivately(path.join(directory, CAST_FILE), demoCast, 'replace');
      });
      const what = kind === 'demo' ? 'demo' : 'hub';
      console.log(`The ${what} is restored as it was at ${japanDateTime(new Date(takenAt))}.`);
      if (hub.readKeys) console.log(`Its keys are in ${path.join(directory, KEYS_FILE)}.`);
      console.log('Everybody is signed out. Revoke again whatever was revoked after that time.');
    });
  } finally {
    await handle.close();
  }
}

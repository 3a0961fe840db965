import { lstatSync } from 'node:fs';
import { open } from 'node:fs/promises';
import path from 'node:path';
import { migrateJobs } from '../../platform/background/jobs.ts';
import { envelop } from '../../platform/backup/envelope.ts';
import { openBackup, restore, type Backup } from '../../platform/backup/restore.ts';
import { snapshot } from '../../platform/backup/snapshot.ts';
import { japanDateTime } from '../../platform/clock.ts';
import { requireKeys } from '../../platform/database/key-check.ts';
import { keyHolders } from '../../platform/keys/holders.ts';
import { OperatorError } from '../../platform/problems.ts';
import type { Flags, Settings } from '../../platform/settings.ts';
import { writeWhole } from '../../platform/write-whole.ts';
import {
  addKeys,
  CAST_FILE,
  KEYS_FILE,
  kindOf,
  readIfPresent,
  writePrivately,
} from '../data-directory.ts';
import { cannot, readGiven } from '../files.ts';
import { settingsFrom, stopSignal } from '../lifecycle.ts';
import { auditCommand, maintain, owners, requireHub } from '../maintenance.ts';
import { directoryFor } from '../storage.ts';

export type BackupFlags = Flags & { passphraseFile?: string; check?: boolean };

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

function requireNew(file: string): void {
  if (lstatSync(file, { throwIfNoEntry: false }))
    throw new OperatorError(`${file} exists already. Give a new name.`);
}

export async function backUp(
  file: string,
  { passphraseFile, ...flags }: BackupFlags,
  signal = stopSignal(),
): Promise<void> {
  const settings = settingsFrom(flags);
  const passphrase = await passphraseOf(settings, passphraseFile);
  await maintain(settings, 'lookup', async ({ db, databaseUrl, keyring, directory }) => {
    await requireHub(db);
    await requireKeys(db, keyring);
    const isDemo = (await kindOf(directory)) === 'demo';
    const demoCast = isDemo
      ? ((await readIfPresent(path.join(directory, CAST_FILE))) ?? '')
      : undefined;

    // This begins once the draft is open, and an error in it takes the draft away.
    async function* records(): AsyncGenerator<Buffer> {
      requireNew(file);
      await auditCommand(db, 'backup');
      for await (const record of snapshot({ databaseUrl, owners, keyring, demoCast })) {
        if (signal.aborted) throw new OperatorError('stopped; no backup was written.');
        yield record;
      }
      // Another backup may have taken the name meanwhile.
      requireNew(file);
    }
    await writeWhole(file, envelop(records(), passphrase), { mode: 0o600 }).catch(
      cannot(`write ${file}`),
    );
    console.log(`The hub and its keys are backed up in ${file}.`);
  });
}

const momentOf = ({ manifest }: Backup): string => japanDateTime(new Date(manifest.takenAt));

async function fillHub(settings: Settings, backup: Backup): Promise<void> {
  const { demoCast } = backup.manifest;
  const keys = backup.manifest.keys.map((key) => Buffer.from(key, 'base64'));
  const kind = demoCast === undefined ? 'real' : 'demo';
  const given = kind === 'real' ? settings.encryptionKeys : undefined;
  if (given && !keys.every((key) => given.some((each) => each.equals(key)))) {
    throw new OperatorError(
      'KYUKYU_ENCRYPTION_KEYS lacks a key of the backup. Restore without that setting, ' +
        "and take the keys from the data directory's encryption.keys.",
    );
  }
  // With keys in hand the storage makes none, which a failed restore would leave behind.
  const target = given
    ? settings
    : { ...settings, dataDir: directoryFor(settings, kind), encryptionKeys: keys };

  await maintain(target, kind, async ({ db: database, databaseUrl, directory, log }) => {
    if ((await keyHolders(database)).length > 0) {
      throw new OperatorError(
        'a hub is running on this database. Stop it, and restore to an empty one.',
      );
    }
    await migrateJobs(databaseUrl, log);
    await database.transaction(async (db) => {
      await restore(db, owners, backup, new Date());
      await auditCommand(db, 'restore');
      // Keys go first, so that data is never there without them.
      if (!given) await addKeys(directory, keys);
      if (demoCast) await writePrivately(path.join(directory, CAST_FILE), demoCast, 'replace');
    });
    console.log(
      `The ${kind === 'demo' ? 'demo' : 'hub'} is restored as it was at ${momentOf(backup)}.`,
    );
    if (!given) console.log(`Its keys are in ${path.join(directory, KEYS_FILE)}.`);
    console.log('Everybody is signed out. Revoke again whatever was revoked after that time.');
  });
}

export async function restoreBackup(
  file: string,
  { passphraseFile, check, ...flags }: BackupFlags,
): Promise<void> {
  const settings = settingsFrom(flags);
  const passphrase = await passphraseOf(settings, passphraseFile);
  const handle = await open(file).catch(cannot(`read ${file}`));
  try {
    const backup = await openBackup(handle, file, passphrase, owners).catch(cannot(`read ${file}`));
    if (check) console.log(`${file} is a whole backup, taken at ${momentOf(backup)}.`);
    else await fillHub(settings, backup);
  } finally {
    await handle.close();
  }
}

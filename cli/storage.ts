import path from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { Keyring } from '../platform/keyring.ts';
import type { Log } from '../platform/log.ts';
import { hasCluster } from '../platform/postgres/cluster.ts';
import { lockDirectory } from '../platform/postgres/directory-lock.ts';
import { startPostgres } from '../platform/postgres/server.ts';
import { OperatorError } from '../platform/problems.ts';
import type { Settings } from '../platform/settings.ts';
import {
  claimDirectory,
  defaultDataDirectory,
  keysIn,
  kindOf,
  readKeys,
  type HubKind,
} from './data-directory.ts';

/** A database, and the keys that are kept outside it. */
export interface Storage {
  directory: string;
  databaseUrl: string;
  keyring: Keyring;
  /** Reads the key file again. Absent when the keys come from a setting. */
  readKeys?: () => Promise<Buffer[]>;
  close(): Promise<void>;
}

/**
 * A hub runs on its storage. A command visits whichever kind of hub is there, running or not, and
 * makes a real one if there is none; one that only looks something up makes none. One that stays
 * only joins a running hub, because it would keep a stopped one from starting.
 */
export type Use = HubKind | 'visit' | 'lookup' | 'join';

export class HubStopped extends OperatorError {}

const isCommand = (use: Use): use is Exclude<Use, HubKind> => use !== 'demo' && use !== 'real';

type Server = Pick<Storage, 'databaseUrl' | 'close'>;

const reach = (databaseUrl: string): Server => ({ databaseUrl, close: () => Promise.resolve() });

async function embedded(directory: string, use: Use, log: Log, bin?: string): Promise<Server> {
  const lock = await lockDirectory(directory);
  if (!lock.held) {
    if (isCommand(use) && lock.databaseUrl) return reach(lock.databaseUrl);
    if (use === 'join') throw new HubStopped(`the hub in ${directory} is not ready.`);
    throw new OperatorError(`the data directory ${directory} is in use by another kyukyu-hub.`);
  }
  try {
    if (use === 'join') throw new HubStopped(`the hub in ${directory} is not running.`);
    const postgres = await startPostgres(directory, log, bin);
    // A visitor's database goes when the visitor does, so nobody else may come to depend on it.
    if (!isCommand(use)) lock.announce(postgres.url);
    return {
      databaseUrl: postgres.url,
      close: () => postgres.stop().finally(() => lock.release()),
    };
  } catch (error) {
    await lock.release();
    throw error;
  }
}

async function open(directory: string, settings: Settings, use: Use, log: Log): Promise<Storage> {
  const found = await kindOf(directory);
  const kind = !isCommand(use) ? use : found === 'demo' ? 'demo' : 'real';
  // The demo keeps to its own directory: its open accounts must not reach anyone's real database.
  const { databaseUrl, encryptionKeys } = kind === 'demo' ? ({} as Partial<Settings>) : settings;
  const mustExist = use === 'lookup' || use === 'join';
  if (mustExist && !databaseUrl && !found) {
    throw new OperatorError(`there is no hub in ${directory}. Check --data-dir.`);
  }
  if (!databaseUrl || (!mustExist && (!encryptionKeys || settings.dataDir)))
    await claimDirectory(directory, kind);
  const mayBeNew = !mustExist && (databaseUrl !== undefined || !hasCluster(directory));
  const keyring = new Keyring(encryptionKeys ?? (await keysIn(directory, mayBeNew)));
  return {
    directory,
    keyring,
    readKeys: encryptionKeys ? undefined : () => readKeys(directory),
    ...(databaseUrl
      ? reach(databaseUrl)
      : await embedded(directory, use, log, settings.postgresBin)),
  };
}

export function directoryFor({ dataDir }: Settings, use: Use): string {
  return path.resolve(dataDir ?? defaultDataDirectory(use === 'demo' ? 'demo' : 'real'));
}

export async function openStorage(settings: Settings, use: Use, log: Log): Promise<Storage> {
  const directory = directoryFor(settings, use);
  return open(directory, settings, use, log).catch((error: NodeJS.ErrnoException) => {
    const cause = getSystemErrorMap().get(error.errno ?? 0)?.[1];
    if (!cause) throw error;
    throw new OperatorError(
      `cannot use the data directory ${directory}: ${cause} (${error.path ?? error.syscall}).`,
    );
  });
}

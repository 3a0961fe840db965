import { access, constants, mkdir, open, readFile, realpath, stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import path from 'node:path';
import { newKey, parseKeys } from '../platform/keyring.ts';
import { OperatorError } from '../platform/problems.ts';
import { writeWhole } from '../platform/write-whole.ts';
import { cannot } from './files.ts';

export type HubKind = 'demo' | 'real';

const KIND_FILE = 'kind';
export const KEYS_FILE = 'encryption.keys';
export const CAST_FILE = 'cast.json';

export function defaultDataDirectory(kind: HubKind): string {
  const state =
    process.getuid?.() === 0
      ? '/var/lib'
      : process.env.XDG_STATE_HOME || path.join(homedir(), '.local/state');
  return path.join(state, 'kyukyu-hub', kind === 'demo' ? 'demo' : 'hub');
}

export async function readIfPresent(file: string): Promise<string | undefined> {
  return readFile(file, 'utf8').catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ENOENT') throw error;
    return undefined;
  });
}

/** Readable by its owner alone, and never seen half-written. `once` leaves an existing file alone. */
export function writePrivately(file: string, text: string, how: 'once' | 'replace'): Promise<void> {
  return writeWhole(file, text, { mode: 0o600, once: how === 'once' });
}

export async function kindOf(directory: string): Promise<string | undefined> {
  return (await readIfPresent(path.join(directory, KIND_FILE)))?.trim();
}

/** Node's own recursive mkdir never returns under a directory, such as /proc, that refuses children. */
async function makeDirectory(directory: string, mode = 0o755): Promise<void> {
  if (
    await access(directory).then(
      () => true,
      () => false,
    )
  )
    return;
  await makeDirectory(path.dirname(directory));
  await mkdir(directory, { mode }).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'EEXIST') throw error;
  });
}

/** Makes the directory this kind of hub's. Demo accounts must never meet real patients. */
export async function claimDirectory(directory: string, kind: HubKind): Promise<void> {
  await makeDirectory(directory, 0o700);
  await access(directory, constants.W_OK);
  if (!(await kindOf(directory)))
    await writePrivately(path.join(directory, KIND_FILE), `${kind}\n`, 'once');
  if ((await kindOf(directory)) === kind) return;
  throw new OperatorError(
    kind === 'demo'
      ? `the data directory ${directory} holds a real hub. Give the demo another with --data-dir.`
      : `the data directory ${directory} holds a demo. Give the hub another with --data-dir.`,
  );
}

export async function hasKeys(directory: string): Promise<boolean> {
  return access(path.join(directory, KEYS_FILE)).then(
    () => true,
    () => false,
  );
}

export async function readKeys(directory: string): Promise<Buffer[]> {
  const file = path.join(directory, KEYS_FILE);
  const keys = parseKeys(await readFile(file, 'utf8'));
  if (!keys) throw new OperatorError(`${file} must hold 32-byte keys in base64, one a line.`);
  return keys;
}

/** The directory's keys, of which the first is made when there is none. */
export async function keysIn(directory: string): Promise<Buffer[]> {
  if (!(await hasKeys(directory)))
    await writePrivately(path.join(directory, KEYS_FILE), `${newKey()}\n`, 'once');
  return readKeys(directory);
}

/** The file keeps its owner, or a hub could not read it after root had rotated its keys. */
export async function writeKeys(directory: string, keys: readonly Buffer[]): Promise<void> {
  // It may be a link to where secrets are kept.
  const file = await realpath(path.join(directory, KEYS_FILE));
  const lines = new Set(keys.map((key) => `${key.toString('base64')}\n`));
  const owner = process.getuid?.() === 0 ? await stat(file) : undefined;
  await writeWhole(file, [...lines].join(''), { mode: 0o600, owner }).catch(
    cannot(`write ${file}`),
  );
  // A key that a power cut took back would leave values that nothing opens.
  const folder = await open(path.dirname(file));
  await folder.sync().finally(() => folder.close());
}

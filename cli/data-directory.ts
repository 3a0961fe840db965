import { access, constants, mkdir, readFile, realpath, stat } from 'node:fs/promises';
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

/** The directory's keys. A first is made only if `mayBeNew`: it would open nothing that is stored. */
export async function keysIn(directory: string, mayBeNew: boolean): Promise<Buffer[]> {
  if (await hasKeys(directory)) return readKeys(directory);
  if (!mayBeNew) {
    throw new OperatorError(
      `there is no ${KEYS_FILE} in ${directory}. Put it back, or set KYUKYU_ENCRYPTION_KEYS.`,
    );
  }
  await writePrivately(path.join(directory, KEYS_FILE), `${newKey()}\n`, 'once');
  return readKeys(directory);
}

const linesOf = (keys: readonly Buffer[]): string =>
  [...new Set(keys.map((key) => `${key.toString('base64')}\n`))].join('');

/** The file keeps its owner, or a hub could not read it after root had rotated its keys. */
export async function writeKeys(directory: string, keys: readonly Buffer[]): Promise<void> {
  // It may be a link to where secrets are kept.
  const file = await realpath(path.join(directory, KEYS_FILE));
  const owner = process.getuid?.() === 0 ? await stat(file) : undefined;
  await writeWhole(file, linesOf(keys), { mode: 0o600, owner }).catch(cannot(`write ${file}`));
}

/** Keys that are there stay first: a hub on another database may be following this file. */
export async function addKeys(directory: string, keys: readonly Buffer[]): Promise<void> {
  const file = path.join(directory, KEYS_FILE);
  await writePrivately(file, linesOf(keys), 'once').catch(cannot(`write ${file}`));
  const held = await readKeys(directory);
  if (linesOf([...held, ...keys]) !== linesOf(held)) await writeKeys(directory, [...held, ...keys]);
}

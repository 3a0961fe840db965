import { execFileSync, spawn, type ChildProcess } from 'node:child_process';
import { createHash, randomBytes, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { closeSync, existsSync, openSync } from 'node:fs';
import {
  chown,
  mkdir,
  readdir,
  readFile,
  realpath,
  rename,
  rm,
  stat,
  writeFile,
} from 'node:fs/promises';
import path from 'node:path';
import { OperatorError } from '../problems.ts';
import { installedPrograms, packagedPrograms, type Account } from './binaries.ts';
import { pathThrough } from './short-path.ts';

export const DATABASE_USER = 'kyukyu';
// A child gets the cluster's home as descriptor 3, and a pipe from the hub as descriptor 4.
const HOME_DESCRIPTOR = 3;

/** The files of an embedded PostgreSQL, under `postgres/` in the data directory. */
export interface Cluster {
  home: string;
  /** Tells this cluster's server from any other process, by its command line. */
  label: string;
  password: string;
  account: Account;
  programs: string;
  logFile: string;
}

/** PostgreSQL refuses to run as root: it runs as its files' owner, or else as `nobody`. */
async function accountFor(home: string): Promise<Account> {
  if (process.getuid?.() !== 0) return {};
  const { uid, gid } = await stat(home);
  if (uid !== 0) return { uid, gid };
  const idOf = (flag: string): number => Number(execFileSync('id', [flag, 'nobody']).toString());
  const nobody = { uid: idOf('-u'), gid: idOf('-g') };
  // Files copied or unpacked by root come back as root's.
  const inside = (await readdir(home, { recursive: true })).map((name) => path.join(home, name));
  for (const file of [...inside, home]) await chown(file, nobody.uid, nobody.gid);
  return nobody;
}

/** A path inside the cluster's home, as a child sees it. */
export function childPath(cluster: Cluster, name: string): string {
  return path.join(pathThrough(HOME_DESCRIPTOR, cluster.home), name);
}

/** Detached, so that Ctrl-C reaches the hub alone and requests drain before the database stops. */
export function spawnInCluster(cluster: Cluster, program: string, args: string[]): ChildProcess {
  const log = openSync(cluster.logFile, 'a', 0o600);
  const home = openSync(cluster.home, 'r');
  try {
    return spawn(program, args, {
      ...cluster.account,
      cwd: '/',
      env: { PATH: process.env.PATH, LC_ALL: 'C', TZ: 'UTC' },
      detached: true,
      stdio: ['ignore', log, log, home, 'pipe'],
    });
  } finally {
    closeSync(log);
    closeSync(home);
  }
}

export async function failureOf(cluster: Cluster, what: string): Promise<OperatorError> {
  const lines = (await readFile(cluster.logFile, 'utf8')).trim().split('\n');
  const cause = lines.findLast((line) => /FATAL|PANIC|error/.test(line)) ?? lines.at(-1);
  return new OperatorError(`${what}: ${cause} (see ${cluster.logFile})`);
}

/** Made under another name and then moved, so that an interrupted first start leaves no cluster. */
async function initialise(cluster: Cluster): Promise<void> {
  const draft = `draft-${randomUUID()}`;
  const initdb = spawnInCluster(cluster, path.join(cluster.programs, 'initdb'), [
    `--pgdata=${childPath(cluster, draft)}`,
    `--username=${DATABASE_USER}`,
    `--pwfile=${childPath(cluster, 'password')}`,
    '--auth=scram-sha-256',
    '--no-instructions',
    // Left to the environment, a machine without LANG would get SQL_ASCII.
    ...['--encoding=UTF8', '--locale=C', '--locale-provider=builtin', '--builtin-locale=C.UTF-8'],
  ]);
  const [status] = (await once(initdb, 'exit')) as [number | null];
  if (status !== 0) throw await failureOf(cluster, 'cannot create the embedded database');
  await rename(path.join(cluster.home, draft), path.join(cluster.home, 'data'));
}

export const hasCluster = (dataDir: string): boolean =>
  existsSync(path.join(dataDir, 'postgres/data'));

/** Opens the cluster's files, and makes them if this is the first start. */
export async function prepareCluster(dataDir: string, bin?: string): Promise<Cluster> {
  const home = path.join(await realpath(dataDir), 'postgres');
  await mkdir(home, { recursive: true, mode: 0o700 });
  const account = await accountFor(home);
  const passwordFile = path.join(home, 'password');
  const isNew = !hasCluster(dataDir);
  if (isNew) {
    await writeFile(passwordFile, randomBytes(24).toString('hex'), { mode: 0o600, flush: true });
    await chown(passwordFile, account.uid ?? -1, account.gid ?? -1);
  }
  const cluster: Cluster = {
    home,
    label: `kyukyu-hub-${createHash('sha256').update(home).digest('hex').slice(0, 16)}`,
    password: await readFile(passwordFile, 'utf8'),
    account,
    programs: await (bin ? installedPrograms(account, bin) : packagedPrograms(account, dataDir)),
    logFile: path.join(dataDir, 'postgres.log'),
  };
  if (isNew) await initialise(cluster);
  for (const name of await readdir(home)) {
    if (!name.startsWith('draft-')) continue;
    await rm(path.join(home, name), { recursive: true, force: true, maxRetries: 10 });
  }
  return cluster;
}

import { spawnSync, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { readFile, rm } from 'node:fs/promises';
import { createServer, type AddressInfo } from 'node:net';
import path from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { MINUTE, SECOND } from '../clock.ts';
import type { Log } from '../log.ts';
import { OperatorError } from '../problems.ts';
import {
  childPath,
  DATABASE_USER,
  failureOf,
  prepareCluster,
  spawnInCluster,
  type Cluster,
} from './cluster.ts';

export interface EmbeddedPostgres {
  url: string;
  stop(): Promise<void>;
}

// Killing the hub would orphan PostgreSQL. This stops it as soon as the hub's pipe closes.
const SUPERVISE = '(read -r _ <&4; kill -INT $$ 2>/dev/null) & exec "$@" 4<&-';
const CHECK_EVERY = 20;
const START_ATTEMPTS = 5;

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

function pidFileOf(cluster: Cluster): string {
  return path.join(cluster.home, 'data/postmaster.pid');
}

async function readPidFile(cluster: Cluster): Promise<{ pid: number; ready: boolean }> {
  const lines = (await readFile(pidFileOf(cluster), 'utf8').catch(() => '')).split('\n');
  return { pid: Number(lines[0]), ready: lines[7]?.trim() === 'ready' };
}

async function isServerOf(cluster: Cluster, pid: number): Promise<boolean> {
  const commandLine =
    process.platform === 'linux'
      ? await readFile(`/proc/${pid}/cmdline`, 'utf8').catch(() => '')
      : spawnSync('ps', ['-ww', '-o', 'args=', '-p', String(pid)], { encoding: 'utf8' }).stdout;
  return commandLine.includes(cluster.label);
}

/** After a kill the last server may still be stopping, or its pid may now be another process's. */
async function clearLastServer(cluster: Cluster): Promise<void> {
  const { pid } = await readPidFile(cluster);
  const deadline = Date.now() + MINUTE;
  while (await isServerOf(cluster, pid)) {
    if (Date.now() > deadline) {
      throw new OperatorError(`an earlier PostgreSQL (process ${pid}) does not stop. End it.`);
    }
    spawnSync('/bin/sh', ['-c', `kill -INT ${pid}`]);
    await pause(5 * CHECK_EVERY);
  }
  await rm(pidFileOf(cluster), { force: true });
}

function hasEnded(server: ChildProcess): boolean {
  return server.exitCode !== null || server.signalCode !== null;
}

/** Resolves once the server takes connections, or with nothing if it ended first. */
async function launch(cluster: Cluster, port: number): Promise<ChildProcess | undefined> {
  await clearLastServer(cluster);
  const settings = {
    cluster_name: cluster.label,
    listen_addresses: '127.0.0.1',
    port,
    unix_socket_directories: '',
    // A failed statement and its details can quote patient data.
    log_min_error_statement: 'panic',
    log_error_verbosity: 'terse',
    log_checkpoints: 'off',
  };
  const server = spawnInCluster(cluster, '/bin/sh', [
    ...['-c', SUPERVISE, 'supervisor', path.join(cluster.programs, 'postgres')],
    ...['-D', childPath(cluster, 'data')],
    ...Object.entries(settings).flatMap(([name, value]) => ['-c', `${name}=${value}`]),
  ]);
  server.once('exit', () => server.stdio[4]?.destroy());
  await once(server, 'spawn');
  while (!hasEnded(server)) {
    if ((await readPidFile(cluster)).ready) return server;
    await pause(CHECK_EVERY);
  }
  return undefined;
}

/** A start can fail for a moment: the port was just taken, or a killed server's backends live on. */
async function launchFirst(cluster: Cluster): Promise<{ server: ChildProcess; port: number }> {
  for (let attempt = 1; attempt <= START_ATTEMPTS; attempt++) {
    const port = await freePort();
    const server = await launch(cluster, port);
    if (server) return { server, port };
    await pause(attempt * 0.2 * SECOND);
  }
  throw await failureOf(cluster, 'the embedded PostgreSQL did not start');
}

/**
 * Runs PostgreSQL on loopback until stopped, from the programs in `bin` or else the npm package's.
 * The caller must hold the data directory's lock.
 */
export async function startPostgres(
  dataDir: string,
  log: Log,
  bin?: string,
): Promise<EmbeddedPostgres> {
  const cluster = await prepareCluster(dataDir, bin);
  const first = await launchFirst(cluster);
  let server: ChildProcess | undefined = first.server;
  let stopping = false;

  async function keepRunning(): Promise<void> {
    for (;;) {
      if (server && stopping) server.kill('SIGINT');
      if (server && !hasEnded(server)) await once(server, 'exit');
      if (stopping) return;
      log.error('the embedded PostgreSQL ended; starting it again');
      await pause(SECOND);
      server = await launch(cluster, first.port).catch((error: unknown) => {
        log.error({ error }, 'the embedded PostgreSQL did not start');
        return undefined;
      });
    }
  }
  const running = keepRunning();

  return {
    url: `postgres://${DATABASE_USER}:${cluster.password}@127.0.0.1:${first.port}/postgres`,
    stop() {
      stopping = true;
      server?.kill('SIGINT');
      return running;
    },
  };
}

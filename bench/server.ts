import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { createInterface } from 'node:readline';

export const HUB = path.resolve(import.meta.dirname, '../dist/cli/main.js');

export type Environment = Record<string, string>;

/** A process that listens on loopback. */
export interface Server {
  url: string;
  pid: number;
  /** The most memory that it has held. PostgreSQL's is not counted. */
  peakMb(): Promise<number>;
  stop(): Promise<void>;
}

// A shell that is set up for a real hub must not lead the benchmark to its database.
const inherited = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(KYUKYU_|DATABASE_URL|OTEL_|APOLLO_)/.test(name),
  ),
);

/** Runs Node with these arguments, until it prints a line with its URL. */
export async function startServer(args: string[], environment: Environment = {}): Promise<Server> {
  const child = spawn(process.execPath, args, {
    env: {
      ...inherited,
      NODE_ENV: 'production',
      APOLLO_TELEMETRY_DISABLED: 'true',
      KYUKYU_LOG_LEVEL: 'warn',
      KYUKYU_PORT: '0',
      ...environment,
    },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const closed = once(child, 'close');
  const url = await new Promise<string>((resolve, reject) => {
    createInterface(child.stdout).on('line', (line) => {
      const [found] = /http:\/\/127\.0\.0\.1:\d+/.exec(line) ?? [];
      if (found) resolve(found);
    });
    closed.then(() => reject(new Error(`${args.join(' ')} ended before it was ready`)), reject);
  });
  const pid = child.pid as number;
  return {
    url,
    pid,
    async peakMb() {
      const status = await readFile(`/proc/${pid}/status`, 'utf8');
      return Number(/VmHWM:\s*(\d+)/.exec(status)?.[1]) / 1024;
    },
    async stop() {
      child.kill();
      await closed;
    },
  };
}

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';

const MAIN = path.resolve(import.meta.dirname, '../dist/cli/main.js');

export interface DemoHub {
  /** Sends a request with one of the demo's tokens, and refuses any answer but 200. */
  send(token: string, route: string, body?: string | Buffer): Promise<Response>;
  /** The most memory that the hub's process has held. PostgreSQL's is not counted. */
  peakMb(): Promise<number>;
}

/** Runs the built demo on loopback, with a new data directory, for as long as the work takes. */
export async function withDemoHub<Result>(
  work: (hub: DemoHub) => Promise<Result>,
): Promise<Result> {
  const directory = await mkdtemp(path.join(tmpdir(), 'kyukyu-hub-bench-'));
  const child = spawn(process.execPath, [MAIN, 'demo', '--port', '0', '--data-dir', directory], {
    env: { ...process.env, APOLLO_TELEMETRY_DISABLED: 'true', KYUKYU_LOG_LEVEL: 'warn' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const closed = once(child, 'close');
  try {
    // Its first output is the welcome, which follows demo.json.
    await Promise.race([once(child.stdout, 'data'), closed]);
    const demo = await readFile(path.join(directory, 'demo.json'), 'utf8');
    const { url, tokens } = JSON.parse(demo) as { url: string; tokens: Record<string, string> };
    return await work({
      async send(token, route, body) {
        const headers = {
          authorization: `Bearer ${tokens[token]}`,
          'content-type': 'application/json',
        };
        const response = await fetch(url + route, { method: body ? 'POST' : 'GET', headers, body });
        if (!response.ok) throw new Error(`${route}: ${response.status} ${await response.text()}`);
        return response;
      },
      async peakMb() {
        const status = await readFile(`/proc/${child.pid}/status`, 'utf8');
        return Number(/VmHWM:\s*(\d+)/.exec(status)?.[1]) / 1024;
      },
    });
  } finally {
    child.kill();
    await closed;
    await rm(directory, { recursive: true, force: true, maxRetries: 20 });
  }
}

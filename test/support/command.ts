import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { Client } from './client.ts';
import { patiently } from './until.ts';

const MAIN = new URL('../../dist/cli/main.js', import.meta.url).pathname;

/**
 * Runs the built `kyukyu-hub`, or one installed in the scratch folder, as its users do. What a test
 * file starts is stopped when it ends.
 */
export function useCommand(main = MAIN) {
  const scratch = mkdtempSync(path.join(tmpdir(), 'kyukyu-hub-test-'));
  const started = [];
  afterAll(async () => {
    await Promise.all(started.map((each) => each.stop()));
    rmSync(scratch, { recursive: true, force: true, maxRetries: 20 });
  });

  function start(args, environment = {}) {
    const env = {
      PATH: process.env.PATH,
      TZ: process.env.TZ,
      KYUKYU_POSTGRES_BIN: process.env.KYUKYU_POSTGRES_BIN,
      APOLLO_TELEMETRY_DISABLED: 'true',
      ...environment,
    };
    const child = spawn(process.execPath, [path.resolve(scratch, main), ...args], {
      env,
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    const running = {
      stdout: '',
      stderr: '',
      ended: once(child, 'close').then(([status]) => ({
        status,
        stdout: running.stdout,
        stderr: running.stderr,
      })),
      stop(signal = 'SIGTERM') {
        child.kill(signal);
        return running.ended;
      },
      async ready() {
        await patiently(() => /ready at/.test(running.stdout) || child.exitCode !== null);
        running.url = /ready at (\S+)/.exec(running.stdout)?.[1];
        if (!running.url) throw new Error(running.stderr);
        return running;
      },
    };
    for (const stream of ['stdout', 'stderr'])
      child[stream].setEncoding('utf8').on('data', (text) => (running[stream] += text));
    started.push(running);
    return running;
  }

  async function demo(directory) {
    const running = await start(['demo', '--port', '0', '--data-dir', directory]).ready();
    const { tokens } = JSON.parse(readFileSync(path.join(directory, 'demo.json'), 'utf8'));
    const as = Object.fromEntries(
      Object.entries(tokens).map(([name, token]) => [name, new Client(running, token)]),
    );
    return Object.assign(running, { as });
  }

  return {
    start,
    demo,
    run: (args, environment?) => start(args, environment).ended,
    inScratch: (name) => path.join(scratch, name),
  };
}

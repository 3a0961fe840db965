import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { median, type Measure } from './measure.ts';
import { HUB, startServer } from './server.ts';

/** From spawning the process until /readyz says yes. */
async function secondsToReady(directory: string): Promise<number> {
  const begun = performance.now();
  const hub = await startServer([HUB, 'serve', '--data-dir', directory]);
  try {
    const { status } = await fetch(`${hub.url}/readyz`);
    if (status !== 200) throw new Error(`/readyz answered ${status}`);
    return (performance.now() - begun) / 1000;
  } finally {
    await hub.stop();
  }
}

/** `serve`, with its embedded PostgreSQL, on a data directory that it has used before. */
export const start: Measure = async (quick) => {
  const directory = await mkdtemp(path.join(tmpdir(), 'kyukyu-hub-bench-'));
  try {
    const firstStartSeconds = await secondsToReady(directory);
    const times: number[] = [];
    while (times.length < (quick ? 3 : 5)) times.push(await secondsToReady(directory));
    return { startSeconds: median(times), firstStartSeconds };
  } finally {
    await rm(directory, { recursive: true, force: true, maxRetries: 20 });
  }
};

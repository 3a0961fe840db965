import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:net';

// Each of Jest's workers has a range of its own, or two could choose a port before either listens.
const RANGE = 2000;
const FIRST = 12_000 + RANGE * (Number(process.env.JEST_WORKER_ID ?? 0) % 10);

const given = new Set();

/**
 * A port for a server whose address must be known before it starts. It is below those that the
 * system hands out by itself, so no connection takes it meanwhile.
 */
export async function freePort() {
  for (;;) {
    const port = FIRST + randomInt(RANGE);
    if (given.has(port)) continue;
    given.add(port);
    const probe = createServer().listen(port, '127.0.0.1');
    const isFree = await once(probe, 'listening').catch(() => false);
    if (!isFree) continue;
    await once(probe.close(), 'close');
    return port;
  }
}

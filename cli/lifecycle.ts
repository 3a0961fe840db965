import { once } from 'node:events';
import { createServer } from 'node:net';
import { listenError } from '../gateway/listen-error.ts';
import { SECOND } from '../platform/clock.ts';
import { createLog, logCrash } from '../platform/log.ts';
import { readSettings, unknownVariables, type Flags, type Settings } from '../platform/settings.ts';
import type { Hub } from './hub.ts';
import type { Shape } from './shape.ts';
import { openStorage, type Storage, type Use } from './storage.ts';

const CHORES_EVERY = 15 * SECOND;

export function settingsFrom(flags: Flags): Settings {
  const settings = readSettings(process.env, flags);
  for (const name of unknownVariables(process.env)) {
    console.error(`kyukyu-hub: ${name} is not a setting, and is ignored.`);
  }
  return settings;
}

/** Starts the storage and the hub, does the work, and stops both whatever comes of it. */
export async function withHub(
  settings: Settings,
  use: Use,
  work: (hub: Hub, storage: Storage) => Promise<void>,
  shape?: Shape,
): Promise<void> {
  const log = createLog(settings.logLevel);
  const storage = await openStorage(settings, use, log.child({ service: 'postgres' }));
  try {
    // Loading the hub takes a while, which a wrong setting or directory need not wait for.
    const { startHub } = await import('./hub.ts');
    const hub = await startHub({ ...storage, settings, log, shape });
    await work(hub, storage).finally(() => hub.stop());
  } finally {
    await storage.close();
  }
}

/** Finds a taken port before anything is created on disk. */
async function requireFreePort({ host, port }: Settings): Promise<void> {
  const probe = createServer().listen(port, host);
  await once(probe, 'listening').catch((error: Error) =>
    Promise.reject(listenError(error, host, port)),
  );
  await once(probe.close(), 'close');
}

/** Aborts when the process is asked to stop. */
export function stopSignal(): AbortSignal {
  const stopping = new AbortController();
  // The handlers stay: npm passes on a signal that the process group has already been sent.
  for (const signal of ['SIGTERM', 'SIGINT', 'SIGHUP']) process.on(signal, () => stopping.abort());
  return stopping.signal;
}

/** Runs a hub until a signal says to stop. `open` makes it listen, and says so. */
export async function runHub(
  settings: Settings,
  use: Use,
  open: (hub: Hub, storage: Storage) => Promise<void>,
  shape?: Shape,
): Promise<void> {
  logCrash();
  const signalled = once(stopSignal(), 'abort');
  await requireFreePort(settings);
  async function run(hub: Hub, storage: Storage): Promise<void> {
    await open(hub, storage);
    if (!shape || shape.worker) {
      await hub.startWork();
      hub.keepDoing(CHORES_EVERY, async () => {
        if (hub.leads()) await hub.runChores();
      });
    }
    await signalled;
    hub.services.log.info('stopping');
  }
  await withHub(settings, use, run, shape);
}

import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import pg from 'pg';
import { newKey } from '../platform/keyring.ts';
import { createLog } from '../platform/log.ts';
import { startPostgres } from '../platform/postgres/server.ts';
import { seedMembers, type Members } from './members.ts';
import { HUB, startServer, type Environment, type Server } from './server.ts';

/** A hub on a new database, with Japan's number of areas, hospitals and crews, and no patients. */
export interface Nation extends Members {
  /** `kyukyu-hub serve`. */
  hub: Server;
  db: pg.Client;
  key: string;
  /** Starts another process on the same database and key. It is stopped with the rest. */
  start(args: string[], environment?: Environment): Promise<Server>;
}

// Requests are counted as ever, but none is refused, and no waiting patient turns stale meanwhile.
const UNHINDERED = { KYUKYU_REQUESTS_PER_MINUTE: '1000000', KYUKYU_STALE_MINUTES: '2880' };

interface Options {
  /** The hub's further settings. */
  environment?: Environment;
  /** For its Node, such as `--cpu-prof`. */
  nodeFlags?: string[];
}

export async function withNation<Result>(
  work: (nation: Nation) => Promise<Result>,
  { environment, nodeFlags = [] }: Options = {},
): Promise<Result> {
  const directory = await mkdtemp(path.join(tmpdir(), 'kyukyu-hub-bench-'));
  const started = [() => rm(directory, { recursive: true, force: true, maxRetries: 20 })];
  try {
    const postgres = await startPostgres(directory, createLog('warn'));
    started.push(() => postgres.stop());
    const key = newKey();
    async function start(args: string[], more?: Environment): Promise<Server> {
      const shared = {
        DATABASE_URL: postgres.url,
        KYUKYU_ENCRYPTION_KEYS: key,
        ...UNHINDERED,
        ...environment,
      };
      const server = await startServer(args, { ...shared, ...more });
      started.push(() => server.stop());
      return server;
    }
    const hub = await start([...nodeFlags, HUB, 'serve']);
    const db = new pg.Client(postgres.url);
    await db.connect();
    started.push(() => db.end());
    return await work({ hub, db, key, start, ...(await seedMembers(db)) });
  } finally {
    for (const stop of started.reverse()) await stop();
  }
}

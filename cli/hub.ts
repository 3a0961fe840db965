import { startGateway, type Gateway } from '../gateway/index.ts';
import { observeCalls } from '../gateway/monitoring/calls.ts';
import { forgetEndedCounts } from '../gateway/rate-limit.ts';
import { RemoteEndpoint } from '../gateway/remote/remote-endpoint.ts';
import { AuditEntries } from '../platform/access/audit.ts';
import { platformChores, runChores } from '../platform/background/chores.ts';
import { startWorkers } from '../platform/background/jobs.ts';
import { Lead } from '../platform/background/lead.ts';
import { registerReactions, startReactions } from '../platform/background/reactions.ts';
import { SECOND, systemClock, type Clock } from '../platform/clock.ts';
import { openDatabase } from '../platform/database/database.ts';
import { checkKeys } from '../platform/database/key-check.ts';
import { migrate } from '../platform/database/migrate.ts';
import { platformSchema } from '../platform/database/migrations/index.ts';
import { Wakeups } from '../platform/events/wakeups.ts';
import { FeedWatchers } from '../platform/events/watchers.ts';
import { LocalEndpoint } from '../platform/graph/endpoint.ts';
import type { Routes } from '../platform/http.ts';
import type { Keyring } from '../platform/keyring.ts';
import { holdKeys } from '../platform/keys/holders.ts';
import type { Log } from '../platform/log.ts';
import { Metrics } from '../platform/monitoring/metrics.ts';
import { repeat } from '../platform/repeat.ts';
import type { Services } from '../platform/services.ts';
import type { Settings } from '../platform/settings.ts';
import { startTracing, watchHub } from './monitoring.ts';
import { adapters, subgraphs } from './parts.ts';
import { serviceName, WHOLE_HUB, type Shape } from './shape.ts';

export interface HubOptions {
  settings: Settings;
  databaseUrl: string;
  keyring: Keyring;
  readKeys?: () => Promise<Buffer[]>;
  log: Log;
  clock?: Clock;
  shape?: Shape;
}

export interface Hub {
  /** The graph answers through these at once, before the hub listens. */
  services: Services;
  /** Opens its port, with any further routes at the front door, and resolves with its URL. */
  listen(...routes: Routes[]): Promise<string>;
  /** Starts reacting to events and running jobs. */
  startWork(): Promise<void>;
  /** Whether this is the one worker that reacts to events and should run the chores. */
  leads(): boolean;
  runChores(): Promise<void>;
  /** Runs a task that does not throw, with this pause between runs, until the hub stops. */
  keepDoing(pause: number, task: () => Promise<void>): void;
  stop(): Promise<void>;
}

// The build puts the web pages in dist/, whether this file runs from there or from its source.
const PAGES = new URL(import.meta.url.endsWith('.ts') ? '../dist/' : '../', import.meta.url);

/** Wires the platform, the subgraphs, the adapters and the gateway, or some of them, into one process. */
export async function startHub({
  settings,
  databaseUrl,
  keyring,
  readKeys,
  log: processLog,
  clock = systemClock,
  shape = WHOLE_HUB,
}: HubOptions): Promise<Hub> {
  const service = serviceName(shape);
  const log = processLog.child({ service });
  const started: (() => Promise<void>)[] = [];
  async function stop(): Promise<void> {
    for (const stopPart of started.splice(0).reverse()) await stopPart();
  }

  try {
    const tables = [AuditEntries, ...subgraphs.flatMap((subgraph) => subgraph.tables)];
    const source = await openDatabase({
      url: databaseUrl,
      tables,
      poolSize: settings.databasePoolSize,
      requestTimeout: settings.subgraphTimeoutSeconds * SECOND,
      log,
    });
    started.push(() => source.destroy());
    await migrate(databaseUrl, [platformSchema, ...subgraphs], log);
    await checkKeys(source.manager, keyring);
    started.push(await holdKeys({ db: source.manager, keyring, log }, databaseUrl, readKeys));

    const wakeups = new Wakeups(databaseUrl, log);
    await wakeups.start();
    started.push(() => wakeups.stop());

    const tracing = await startTracing(settings, service, log);
    if (tracing) started.push(() => tracing.stop());

    let url = '';
    const services: Services = {
      settings,
      clock,
      log,
      metrics: new Metrics(),
      tracing,
      keyring,
      wakeups,
      db: source.manager,
      watchers: new FeedWatchers(source.manager, wakeups, log),
      graph: { execute: (caller, operation) => gateway.graph.execute(caller, operation) },
      publicUrl: () => settings.publicUrl ?? url,
    };
    const endpoints = subgraphs.map((subgraph) => {
      const urls = shape.elsewhere.get(subgraph.name);
      if (!urls) return new LocalEndpoint(subgraph, services);
      const remote = new RemoteEndpoint(subgraph, urls, services);
      started.push(() => remote.close());
      return remote;
    });
    for (const endpoint of endpoints) observeCalls(endpoint, services);
    const gateway: Gateway = await startGateway(endpoints, services);
    started.push(() => gateway.stop());

    const parts = [...subgraphs, ...adapters];
    const routes = parts.flatMap((part) => part.routes ?? []);
    const chores = [
      ...parts.flatMap((part) => part.chores ?? []),
      ...platformChores,
      forgetEndedCounts,
    ];
    const reactions = parts.flatMap((part) => part.reactions ?? []);
    await registerReactions(services, reactions);
    watchHub(services, shape, parts);
    const lead = new Lead(databaseUrl, log, () => startReactions(services, reactions));
    return {
      services,
      async listen(...more) {
        const listener = await (shape.gateway
          ? gateway.openFrontDoor([...routes, ...more], PAGES)
          : gateway.serveSubgraphs(endpoints.filter((each) => each instanceof LocalEndpoint)));
        started.push(() => listener.stop());
        return (url = listener.url);
      },
      async startWork() {
        // Work calls the graph, so it stops before the graph does.
        started.push(
          await startWorkers(
            services,
            databaseUrl,
            parts.flatMap((part) => part.tasks ?? []),
          ),
        );
        await lead.start();
        started.push(() => lead.stop());
      },
      leads: () => lead.isHeld,
      runChores: () => runChores(services, chores),
      keepDoing(pause, task) {
        const doing = repeat(pause, task);
        started.push(() => doing.stop());
      },
      stop,
    };
  } catch (error) {
    await stop();
    throw error;
  }
}

import { randomUUID } from 'node:crypto';
import type { Actor, Caller } from './access/actor.ts';
import type { Clock } from './clock.ts';
import type { Database } from './database/database.ts';
import type { FeedWatchers } from './events/watchers.ts';
import type { Wakeups } from './events/wakeups.ts';
import type { Graph } from './graph/port.ts';
import type { Keyring } from './keyring.ts';
import type { Log } from './log.ts';
import type { Metrics } from './monitoring/metrics.ts';
import type { Tracing } from './monitoring/tracing.ts';
import type { Settings } from './settings.ts';

/** What one running hub gives all of its parts. */
export interface Services {
  settings: Settings;
  clock: Clock;
  log: Log;
  metrics: Metrics;
  tracing?: Tracing;
  db: Database;
  keyring: Keyring;
  wakeups: Wakeups;
  watchers: FeedWatchers;
  graph: Graph;
  /** Where clients reach the hub, without a final slash. */
  publicUrl(): string;
}

/** The services, as one caller uses them for one request. */
export interface Context extends Services, Caller {}

export function contextOf(
  services: Services,
  { actor, language, requestId, attempt }: Caller,
): Context {
  // Made for every call of a subgraph, and V8 is slow at adding properties after a spread.
  return Object.assign({}, services, { actor, language, requestId, attempt });
}

/** For work that no request asked for. */
export function actingAs(services: Services, actor: Actor): Context {
  return contextOf(services, { actor, language: 'en', requestId: randomUUID() });
}

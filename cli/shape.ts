import type { Subgraph } from '../platform/graph/subgraph.ts';
import { OperatorError } from '../platform/problems.ts';
import type { Settings } from '../platform/settings.ts';
import { subgraphs } from './parts.ts';

/** Which parts of the hub one process runs. */
export interface Shape {
  gateway: boolean;
  worker: boolean;
  /** The replicas of each subgraph that it does not run, by name. */
  elsewhere: ReadonlyMap<string, string[]>;
}

export const WHOLE_HUB: Shape = { gateway: true, worker: true, elsewhere: new Map() };

const SUBGRAPHS = subgraphs.map(({ name }) => name);

function requireAmong(known: readonly string[], given: readonly string[], source: string): void {
  const unknown = given.find((name) => !known.includes(name));
  if (unknown === undefined) return;
  throw new OperatorError(`${source} names "${unknown}", which is none of ${known.join(', ')}.`);
}

/** Where the replicas of each of these subgraphs are. */
export function replicasOf(
  wanted: readonly Subgraph[],
  { subgraphUrls }: Settings,
): Map<string, string[]> {
  const named = subgraphUrls.map(({ name }) => name);
  requireAmong(SUBGRAPHS, named, 'KYUKYU_SUBGRAPH_URLS');
  const missing = wanted.map(({ name }) => name).filter((name) => !named.includes(name));
  if (missing.length > 0) {
    throw new OperatorError(
      `KYUKYU_SUBGRAPH_URLS must say where to find ${missing.join(', ')}, ` +
        `as in ${missing[0]}=http://${missing[0]}:4000.`,
    );
  }
  return new Map(
    wanted.map(({ name }) => [
      name,
      subgraphUrls.filter((each) => each.name === name).map(({ url }) => url),
    ]),
  );
}

export function shapeOf(settings: Settings, only: readonly string[]): Shape {
  requireAmong(['gateway', 'worker', ...SUBGRAPHS], only, '--only (KYUKYU_ONLY)');
  const gateway = only.includes('gateway');
  // Left to itself, each process would make a database and a key of its own.
  const needed = {
    DATABASE_URL: settings.databaseUrl,
    KYUKYU_ENCRYPTION_KEYS: settings.encryptionKeys,
    // Without the front door, a process cannot guess the address for its links and QR codes.
    KYUKYU_PUBLIC_URL: gateway || settings.publicUrl,
  };
  const unset = Object.entries(needed).flatMap(([variable, value]) => (value ? [] : variable));
  if (unset.length > 0)
    throw new OperatorError(`--only needs ${unset.join(' and ')}, the same in every process.`);
  const others = subgraphs.filter(({ name }) => !only.includes(name));
  return { gateway, worker: only.includes('worker'), elsewhere: replicasOf(others, settings) };
}

/** What the process is called in logs and traces. */
export function serviceName({ gateway, worker, elsewhere }: Shape): string {
  if (gateway && worker && elsewhere.size === 0) return 'hub';
  const own = SUBGRAPHS.filter((name) => !elsewhere.has(name));
  return [gateway && 'gateway', worker && 'worker', ...own].filter(Boolean).join(',');
}

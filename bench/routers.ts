import { execFileSync } from 'node:child_process';
import path from 'node:path';
import type { Nation } from './nation.ts';
import { HUB, type Server } from './server.ts';

/** The processes of one way to serve the graph. Clients call the first. */
export type Side = [Server, ...Server[]];

const peer = (name: string): string => path.join(import.meta.dirname, 'peers', `${name}.js`);

// The operations touch only these. `hospitals` asks `patients` whom its caller sees, so comes later.
const TOUCHED = ['patients', 'hospitals', 'directory'];
const UNTOUCHED = ['guidance', 'heli', 'messaging'];

async function federated(nation: Nation, router: string, subgraph: string[]): Promise<Side> {
  const { url } = nation.hub;
  // The supergraph needs a URL for each. Those not started get one at which our hub answers 404.
  const urls = new Map([...TOUCHED, ...UNTOUCHED].map((name) => [name, `${url}/absent/${name}`]));
  const located = (): Record<string, string> => ({
    KYUKYU_PUBLIC_URL: url,
    KYUKYU_SUBGRAPH_URLS: [...urls].map((entry) => entry.join('=')).join(),
  });
  const subgraphs: Server[] = [];
  for (const name of TOUCHED) {
    const server = await nation.start(subgraph, { ...located(), KYUKYU_ONLY: name });
    urls.set(name, server.url);
    subgraphs.push(server);
  }
  return [await nation.start([peer(router)], located()), ...subgraphs];
}

export async function startPeers(
  nation: Nation,
): Promise<Record<'apollo' | 'hive' | 'limit', Side>> {
  execFileSync(process.execPath, [peer('install')], { stdio: 'inherit' });
  const [apollo, hive, limit] = await Promise.all([
    federated(nation, 'apollo-gateway', [peer('apollo-subgraph')]),
    federated(nation, 'hive-router', [HUB, 'serve']),
    nation.start([peer('unfederated')]),
  ]);
  return { apollo, hive, limit: [limit] };
}

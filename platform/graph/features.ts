import type { Subgraph } from './subgraph.ts';

const LISTS = [
  'resolvers',
  'tables',
  'migrations',
  'sealed',
  'afterRestore',
  'routes',
  'chores',
  'reactions',
  'tasks',
  'readings',
] as const;

/** What a folder with tables or work of its own adds to its subgraph. */
export type Feature = Partial<Pick<Subgraph, (typeof LISTS)[number]>>;

export function withFeatures(subgraph: Subgraph, features: Feature[]): Subgraph {
  const parts = [subgraph, ...features];
  const lists = LISTS.map((list) => [list, parts.flatMap<unknown>((part) => part[list] ?? [])]);
  return { ...subgraph, ...(Object.fromEntries(lists) as Feature) };
}

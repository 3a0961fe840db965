import type { Chore } from './background/chores.ts';
import type { Task } from './background/jobs.ts';
import type { Reaction } from './background/reactions.ts';
import type { Routes } from './http.ts';
import type { Reading } from './monitoring/readings.ts';

/** What a subgraph or an adapter adds to the hub, besides fields of the graph. */
export interface Part {
  routes?: Routes[];
  chores?: Chore[];
  reactions?: Reaction[];
  tasks?: Task[];
  readings?: Reading[];
}

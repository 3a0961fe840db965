// A call from one process of the hub to a subgraph in another. It carries an assertion as its
// bearer token, and the request's id and language as headers. Between releases it may only grow.
import type { Caller } from '../../platform/access/actor.ts';

export const callPath = (subgraph: string): string => `/calls/${subgraph}`;

export interface Call {
  query: string;
  variables?: Record<string, unknown> | null;
  /** Only for a mutation. The `callId` is the same in every attempt at it. */
  attempt?: Caller['attempt'];
}

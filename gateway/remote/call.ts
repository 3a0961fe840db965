// A call from one process of the hub to a subgraph in another. It carries an assertion as its
// bearer token, and the request's id and language as headers. Between releases it may only grow.

export const callPath = (subgraph: string): string => `/calls/${subgraph}`;

export interface Call {
  query: string;
  variables?: Record<string, unknown> | null;
  /** The same in every attempt at a mutation. */
  callId?: string;
}

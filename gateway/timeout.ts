import type { FormattedExecutionResult } from 'graphql';
import type { Caller } from '../platform/access/actor.ts';
import type { Endpoint } from '../platform/graph/endpoint.ts';
import type { Operation } from '../platform/graph/port.ts';
import { unanswered } from './unanswered.ts';

/** A subgraph that does not answer in time gives an error, and the rest of the answer goes out. */
export function callWithin(
  timeout: number,
  endpoint: Endpoint,
  caller: Caller,
  operation: Operation,
): Promise<FormattedExecutionResult> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(
      () => resolve(unanswered('SUBGRAPH_TIMEOUT', endpoint.name, caller)),
      timeout,
    );
    void endpoint
      .execute(caller, operation)
      .then(resolve, reject)
      .then(() => clearTimeout(timer));
  });
}

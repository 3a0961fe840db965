import type { GraphQLDataSource } from '@apollo/gateway';
import type { FormattedExecutionResult } from 'graphql';
import type { Caller } from '../platform/access/actor.ts';
import type { Endpoint } from '../platform/graph/endpoint.ts';
import { messages } from './messages.ts';

/** A subgraph that does not answer in time gives an error, and the rest of the answer goes out. */
export function dataSourceFor(endpoint: Endpoint, timeout: number): GraphQLDataSource {
  return {
    async process({ request: { query = '', variables }, context }) {
      const caller = context as Caller;
      let timer: NodeJS.Timeout | undefined;
      const late = new Promise<FormattedExecutionResult>((resolve) => {
        timer = setTimeout(() => {
          const { code, text } = messages.SUBGRAPH_TIMEOUT(endpoint.name);
          resolve({ errors: [{ message: text[caller.language], extensions: { code } }] });
        }, timeout);
      });
      const answer = endpoint.execute(caller, { query, variables });
      return Promise.race([answer, late]).finally(() => clearTimeout(timer));
    },
  };
}

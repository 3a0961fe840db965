import { setTimeout as pause } from 'node:timers/promises';
import type { FormattedExecutionResult, GraphQLFormattedError } from 'graphql';
import { SECOND } from '../../platform/clock.ts';
import { Failure } from '../../platform/problems.ts';

/** Runs the subscriber's selection for one cursor, with the subscriber's rights of this moment. */
type LookUp = (cursor: string) => Promise<FormattedExecutionResult>;

/** Ends an operation with errors that are already worded for the client. */
export class OperationErrors extends Error {
  constructor(readonly errors: readonly GraphQLFormattedError[]) {
    super('The operation failed');
  }
}

// Long enough for the database to restart.
const ATTEMPTS = 30;
const PASSING = ['INTERNAL_SERVER_ERROR', 'SUBGRAPH_TIMEOUT', 'SUBGRAPH_UNAVAILABLE'];

function mayPass(error: unknown): boolean {
  if (error instanceof OperationErrors) {
    return error.errors.every(({ extensions }) => PASSING.includes(String(extensions?.code)));
  }
  return !(error instanceof Failure);
}

/**
 * A result for each cursor. An event that cannot be looked up is tried again and at last ends the
 * subscription with the error: it is never passed over. `return()` reaches the feed at once.
 */
export function deliveries(
  cursors: AsyncIterator<string>,
  responseName: string,
  lookUp: LookUp,
): AsyncIterableIterator<FormattedExecutionResult> {
  let ended = false;

  async function end(): Promise<IteratorResult<FormattedExecutionResult>> {
    ended = true;
    await cursors.return?.();
    return { done: true, value: undefined };
  }

  async function deliver(cursor: string): Promise<FormattedExecutionResult | undefined> {
    for (let attempt = 1; !ended; attempt++) {
      try {
        const result = await lookUp(cursor);
        if (result.data?.[responseName]) return result;
        if (result.errors) throw new OperationErrors(result.errors);
        // The event is no longer for this subscriber.
        return undefined;
      } catch (error) {
        if (attempt === ATTEMPTS || !mayPass(error)) throw error;
        await pause(SECOND);
      }
    }
    return undefined;
  }

  return {
    async next() {
      try {
        for (let cursor = await cursors.next(); !cursor.done; cursor = await cursors.next()) {
          const value = await deliver(cursor.value);
          if (value && !ended) return { value };
        }
      } catch (error) {
        await end();
        throw error;
      }
      return end();
    },
    return: end,
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}

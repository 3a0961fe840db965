import type { GraphQLFormattedError } from 'graphql';
import type { Caller } from '../access/actor.ts';
import type { Log } from '../log.ts';
import { messages } from '../messages.ts';
import { Failure, Refusal } from '../problems.ts';

type Asker = Pick<Caller, 'language' | 'requestId'>;

/** What a client may be told of any error. An unexpected one is logged, and told only by its id. */
export function asFailure(error: unknown, log: Log, requestId: string): Failure {
  if (error instanceof Failure) return error;
  if (error instanceof Refusal) return new Failure(422, error.problems[0]);
  log.error({ error, requestId }, 'a request failed');
  return new Failure(500, messages.INTERNAL_SERVER_ERROR(requestId));
}

export function asGraphQLError(error: unknown, log: Log, asker: Asker): GraphQLFormattedError {
  const { code, text, field } = asFailure(error, log, asker.requestId).problem;
  return { message: text[asker.language], extensions: { code, ...(field && { field }) } };
}

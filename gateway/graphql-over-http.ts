// What the front door and a subgraph's own /graphql have in common.
import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import { errorHandler, uncheckedJsonOf, type ErrorHandler } from '../platform/http.ts';
import type { Log } from '../platform/log.ts';
import { messages } from '../platform/messages.ts';
import { Failure } from '../platform/problems.ts';

export const operationRules = z.object({
  query: z.string(),
  variables: z.record(z.string(), z.unknown()).nullish(),
  operationName: z.string().nullish(),
});

/** Broken text in a variable is left for its field to refuse, by name. */
export function postedJsonOf(request: FastifyRequest): unknown {
  const isJson = /^application\/json\s*(;|$)/i.test(request.headers['content-type'] ?? '');
  if (!isJson) throw new Failure(415, messages.INVALID_JSON());
  return uncheckedJsonOf(request);
}

export function asGraphQLErrors(log: Log): ErrorHandler {
  return errorHandler(log, ({ code, message }) => ({
    errors: [{ message, extensions: { code } }],
  }));
}

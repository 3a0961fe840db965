import type { FastifyError, FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { z } from 'zod';
import type { AccessRule } from './access/actor.ts';
import { asFailure } from './graph/errors.ts';
import { nestsDeeperThan, parseInput, refuseBrokenText } from './input.ts';
import type { Log } from './log.ts';
import { messages } from './messages.ts';
import { Failure, type Language } from './problems.ts';
import type { Context, Services } from './services.ts';

declare module 'fastify' {
  interface FastifyContextConfig {
    /** Who may use the route. The gateway refuses to register a route that does not say. */
    access?: AccessRule | 'public';
    /** The body is a file, so its content type is ignored, even a malformed one. */
    takesFile?: boolean;
    /** The route holds a token with SMART scopes to its resource types. */
    takesSmartTokens?: boolean;
  }

  interface FastifyInstance {
    /** How errors under a path are answered, even those that arise before a route is found. */
    errorHandlers: Map<string, ErrorHandler>;
  }

  interface FastifyRequest {
    language: Language;
    /** The signed-in caller's context, on every route that is not public. */
    context: Context;
  }
}

/** HTTP routes that a subgraph or an adapter serves beside the graph. */
export type Routes = (app: FastifyInstance, services: Services) => void;

export const MEBIBYTE = 1024 * 1024;

/** Every body arrives as bytes, whatever its content type claims. */
export function bodyOf(request: FastifyRequest): Buffer {
  return Buffer.isBuffer(request.body) ? request.body : Buffer.alloc(0);
}

const utf8 = new TextDecoder('utf-8', { fatal: true });

/** The text that a decoder reads, unless its bytes are not UTF-8. */
export function decoded(decode: () => string): string {
  try {
    return decode();
  } catch {
    throw new Failure(400, messages.INVALID_TEXT());
  }
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new Failure(400, messages.INVALID_JSON());
  }
}

/** The body as JSON, with nothing in it checked. */
export function uncheckedJsonOf(request: FastifyRequest): unknown {
  return parseJson(decoded(() => utf8.decode(bodyOf(request))));
}

// Far deeper than any route's body, and far from where a walk of it runs out of stack.
const JSON_DEPTH = 20;

/** The body as JSON, checked by these rules. */
export function jsonOf<Rules extends z.ZodType>(
  request: FastifyRequest,
  rules: Rules,
): z.output<Rules> {
  const body = uncheckedJsonOf(request);
  if (nestsDeeperThan(JSON_DEPTH, body)) {
    const ja = `入れ子が ${JSON_DEPTH} 段までの JSON `;
    throw new Failure(
      400,
      messages.INVALID_VALUE(ja, `JSON that nests at most ${JSON_DEPTH} deep`),
    );
  }
  refuseBrokenText(body);
  return parseInput(rules, body);
}

export function parameterOf(request: FastifyRequest, name: string): string | undefined {
  return (request.query as Record<string, string | string[]>)[name]?.toString();
}

/** A query parameter that is `true` or `false`. A misspelt value must not read as either. */
export function flagOf(request: FastifyRequest, name: string): boolean {
  const value = (request.query as Record<string, unknown>)[name] ?? 'false';
  if (value === 'true' || value === 'false') return value === 'true';
  const problem = messages.INVALID_VALUE(
    `"${name}" には "true" か "false" `,
    `true or false for ${name}`,
  );
  throw new Failure(400, { ...problem, field: [name] });
}

/** A misspelt `dryRun` or `document` would otherwise be ignored, with the opposite effect. */
export function refuseOtherParameters(request: FastifyRequest, known: readonly string[]): void {
  if (Object.keys(request.query as object).every((name) => known.includes(name))) return;
  throw new Failure(400, messages.UNKNOWN_PARAMETER(known));
}

function failureOf(error: unknown, request: FastifyRequest, log: Log): Failure {
  const { code, statusCode = 500 } = error as Partial<FastifyError>;
  if (code === 'FST_ERR_CTP_BODY_TOO_LARGE') {
    return new Failure(413, messages.BODY_TOO_LARGE(request.routeOptions.bodyLimit / MEBIBYTE));
  }
  if (statusCode < 500) return new Failure(statusCode, messages.BAD_REQUEST());
  return asFailure(error, log, request.id);
}

export interface Complaint {
  status: number;
  code: string;
  message: string;
  field?: readonly string[];
}

export type ErrorHandler = (error: unknown, request: FastifyRequest, reply: FastifyReply) => void;

/** An error handler for routes whose protocol gives errors this shape. */
export function errorHandler(
  log: Log,
  shape: (complaint: Complaint) => object,
  contentType = 'application/json; charset=utf-8',
): ErrorHandler {
  return (error, request, reply) => {
    const { status, headers, problem } = failureOf(error, request, log);
    // Closing under a client that is still sending would show it a broken pipe, not this answer.
    if (status === 413) reply.removeHeader('connection');
    const { code, field, text } = problem;
    const message = text[request.language];
    void reply
      .code(status)
      .headers(headers)
      .type(contentType)
      .send(shape({ status, code, message, field }));
  };
}

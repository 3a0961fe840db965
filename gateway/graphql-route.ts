import { fastifyApolloHandler } from '@as-integrations/fastify';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { GraphQLError, OperationTypeNode } from 'graphql';
import { ROLES } from '../platform/access/actor.ts';
import { bodyOf, errorHandler } from '../platform/http.ts';
import { messages as platformMessages } from '../platform/messages.ts';
import { Failure } from '../platform/problems.ts';
import type { Services } from '../platform/services.ts';
import type { Apollo } from './apollo.ts';
import { sendExplorer, wantsExplorer } from './explorer.ts';
import { signIn } from './http-server.ts';
import { messages } from './messages.ts';
import type { Admit } from './operations/admission.ts';
import type { CountRequest } from './rate-limit.ts';

interface Parts {
  apollo: Apollo;
  admit: Admit;
  count: CountRequest;
}

const utf8 = new TextDecoder('utf-8', { fatal: true });

function decode(read: () => string): string {
  try {
    return read();
  } catch {
    throw new Failure(400, platformMessages.INVALID_TEXT());
  }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new Failure(400, messages.INVALID_JSON());
  }
}

function parametersOf(request: FastifyRequest): Record<string, unknown> {
  if (request.method === 'POST') {
    const isJson = /^application\/json\s*(;|$)/i.test(request.headers['content-type'] ?? '');
    if (!isJson) throw new Failure(415, messages.INVALID_JSON());
    request.body = parseJson(decode(() => utf8.decode(bodyOf(request))));
    return { ...(request.body as object) };
  }
  decode(() => decodeURIComponent(request.url));
  // Read as Apollo reads it, so that the query admitted is the query run.
  const { query, variables, operationName } = Object.fromEntries(
    new URL(request.url, 'http://hub').searchParams,
  );
  return { query, operationName, variables: variables && parseJson(variables) };
}

/** Applies the limits. Whatever else is wrong with a request, Apollo reports. */
function screen(request: FastifyRequest, admit: Admit): void {
  const { query, variables, operationName } = parametersOf(request);
  if (typeof query !== 'string') return;
  try {
    const { operation } = admit(query, variables, operationName).operation;
    if (operation === OperationTypeNode.SUBSCRIPTION)
      throw new Failure(400, messages.WEBSOCKET_REQUIRED());
  } catch (error) {
    if (!(error instanceof GraphQLError)) throw error;
  }
}

export function graphqlRoute(
  app: FastifyInstance,
  services: Services,
  { apollo, admit, count }: Parts,
): void {
  const shared = {
    url: '/graphql',
    errorHandler: errorHandler(services.log, ({ code, message }) => ({
      errors: [{ message, extensions: { code } }],
    })),
    preHandler: (request: FastifyRequest) => Promise.resolve(screen(request, admit)),
    handler: fastifyApolloHandler(apollo, {
      context: ({ context: { actor, language, requestId } }) =>
        Promise.resolve({ actor, language, requestId }),
    }),
  };
  app.route({ ...shared, method: 'POST', config: { access: { roles: ROLES } } });
  app.route({
    ...shared,
    method: 'GET',
    config: { access: 'public' },
    onRequest: (request, reply) =>
      wantsExplorer(request) ? sendExplorer(reply) : signIn(request, services, count),
  });
}

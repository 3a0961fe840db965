import { fastifyApolloHandler } from '@as-integrations/fastify';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { GraphQLError, OperationTypeNode } from 'graphql';
import { ROLES, type Caller } from '../platform/access/actor.ts';
import { decoded, parseJson } from '../platform/http.ts';
import { Failure } from '../platform/problems.ts';
import type { Services } from '../platform/services.ts';
import type { Apollo } from './apollo.ts';
import { sendExplorer, wantsExplorer } from './explorer.ts';
import { asGraphQLErrors, operationRules, postedJsonOf } from './graphql-over-http.ts';
import { signIn } from './http-server.ts';
import { messages } from './messages.ts';
import type { Admit } from './operations/admission.ts';
import type { KnownPlans } from './plans/known-plans.ts';
import type { CountRequest } from './rate-limit.ts';

interface Parts {
  apollo: Apollo;
  plans: KnownPlans;
  admit: Admit;
  count: CountRequest;
}

function parametersOf(request: FastifyRequest): Record<string, unknown> {
  if (request.method === 'POST') {
    request.body = postedJsonOf(request);
    return { ...(request.body as object) };
  }
  decoded(() => decodeURIComponent(request.url));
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

function callerOf({ context: { actor, language, requestId } }: FastifyRequest): Caller {
  return { actor, language, requestId };
}

const plainOperation = operationRules.strict();
const FIRST_CHOICE = /^(?:\*\/\*$|(application\/(?:graphql-response\+)?json)(?:,|$))/;

/** Undefined for any but the usual request: Apollo knows the rest of GraphQL over HTTP. */
function byKnownPlan(
  request: FastifyRequest,
  reply: FastifyReply,
  plans: KnownPlans,
): Promise<unknown> | undefined {
  const [accepted, type = 'application/json'] =
    FIRST_CHOICE.exec(request.headers.accept ?? '*/*') ?? [];
  const { data: operation } = plainOperation.safeParse(request.body);
  if (!accepted || !operation) return undefined;
  return plans.run(callerOf(request), operation)?.then((result) => {
    void reply.type(`${type}; charset=utf-8`);
    return `${JSON.stringify(result)}\n`;
  });
}

export function graphqlRoute(
  app: FastifyInstance,
  services: Services,
  { apollo, plans, admit, count }: Parts,
): void {
  const throughApollo = fastifyApolloHandler(apollo, {
    context: (request) => Promise.resolve(callerOf(request)),
  });
  const shared = {
    url: '/graphql',
    errorHandler: asGraphQLErrors(services.log),
    preHandler: (request: FastifyRequest) => Promise.resolve(screen(request, admit)),
  };
  app.route({
    ...shared,
    method: 'POST',
    config: { access: { roles: ROLES } },
    handler: (request, reply) =>
      byKnownPlan(request, reply, plans) ?? throughApollo.call(app, request, reply),
  });
  app.route({
    ...shared,
    method: 'GET',
    config: { access: 'public' },
    handler: throughApollo,
    onRequest: (request, reply) =>
      wantsExplorer(request) ? sendExplorer(reply) : signIn(request, services, count),
  });
}

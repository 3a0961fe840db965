import type { FastifyInstance } from 'fastify';
import type { LocalEndpoint } from '../../platform/graph/endpoint.ts';
import { messages } from '../../platform/messages.ts';
import { Failure } from '../../platform/problems.ts';
import type { Services } from '../../platform/services.ts';
import { asGraphQLErrors, operationRules, postedJsonOf } from '../graphql-over-http.ts';
import { signIn } from '../http-server.ts';
import { serveSockets, type SocketServer } from '../live/socket-server.ts';
import { admission } from '../operations/admission.ts';
import { rateLimit } from '../rate-limit.ts';
import type { Supergraph } from '../supergraph.ts';
import { routerGraph } from './router-graph.ts';

/**
 * Standard federation at /graphql, for another router. It passes on its caller's own token, and
 * has none of our front door's checks, so they are all made here.
 */
export function serveRouters(
  app: FastifyInstance,
  services: Services,
  endpoint: LocalEndpoint,
  whole: Supergraph,
): SocketServer {
  const supergraph = { ...whole, publicSchema: endpoint.schema };
  const admit = admission(supergraph);
  const graph = routerGraph(endpoint, admit);
  // A router turns one request into calls to several subgraphs, so each keeps its own count.
  const count = rateLimit(services, endpoint.name);
  app.route({
    method: 'POST',
    url: '/graphql',
    config: { access: 'public' },
    onRequest: (request) => signIn(request, services, count),
    errorHandler: asGraphQLErrors(services.log),
    async handler(request, reply) {
      const { actor, language, requestId } = request.context;
      const { data: operation } = operationRules.safeParse(postedJsonOf(request));
      if (!operation)
        throw new Failure(
          400,
          messages.INVALID_VALUE('{"query": "…"} ', 'a body like {"query": "…"}'),
        );
      const result = await graph.execute({ actor, language, requestId }, operation);
      return reply.code(result.data === undefined ? 400 : 200).send(result);
    },
  });
  const endpoints = new Map([[endpoint.name, endpoint]]);
  const parts = { supergraph, endpoints, graph, admit, count };
  // A router cannot get a new token. It would try the old one for 40 seconds, and tell its client nothing.
  return serveSockets(app.server, services, parts, 'Unauthorized');
}

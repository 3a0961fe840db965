import type { FastifyInstance } from 'fastify';
import { z } from 'zod';
import type { LocalEndpoint } from '../../platform/graph/endpoint.ts';
import { errorHandler, jsonOf } from '../../platform/http.ts';
import type { Services } from '../../platform/services.ts';
import { signIn } from '../http-server.ts';
import { serveSockets, type SocketServer } from '../live/socket-server.ts';
import { admission } from '../operations/admission.ts';
import { rateLimit } from '../rate-limit.ts';
import type { Supergraph } from '../supergraph.ts';
import { routerGraph } from './router-graph.ts';

const operationRules = z.object({
  query: z.string(),
  variables: z.record(z.string(), z.unknown()).nullish(),
  operationName: z.string().nullish(),
});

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
    errorHandler: errorHandler(services.log, ({ code, message }) => ({
      errors: [{ message, extensions: { code } }],
    })),
    async handler(request, reply) {
      const { actor, language, requestId } = request.context;
      const operation = jsonOf(request, operationRules);
      const result = await graph.execute({ actor, language, requestId }, operation);
      return reply.code(result.data === undefined ? 400 : 200).send(result);
    },
  });
  const endpoints = new Map([[endpoint.name, endpoint]]);
  return serveSockets(app.server, services, { supergraph, endpoints, graph, admit, count });
}

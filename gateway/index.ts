import type { AddressInfo } from 'node:net';
import type { FastifyInstance } from 'fastify';
import { SECOND } from '../platform/clock.ts';
import type { Endpoint } from '../platform/graph/endpoint.ts';
import type { Graph } from '../platform/graph/port.ts';
import type { Routes } from '../platform/http.ts';
import { Failure } from '../platform/problems.ts';
import type { Services } from '../platform/services.ts';
import { graphOf, startApollo } from './apollo.ts';
import { supergraphSdlOf } from './composition.ts';
import { consoleRoutes } from './console.ts';
import { explorerAssets } from './explorer.ts';
import { graphqlRoute } from './graphql-route.ts';
import { createHttpServer } from './http-server.ts';
import { listenError } from './listen-error.ts';
import { serveSockets, type SocketServer } from './live/socket-server.ts';
import { messages } from './messages.ts';
import { admission } from './operations/admission.ts';
import { rateLimit } from './rate-limit.ts';
import { supergraphOf } from './supergraph.ts';

export interface Gateway {
  graph: Graph;
  /** Opens the front door, with these routes beside the graph, and resolves with its URL. */
  listen(routes: readonly Routes[], pages: URL): Promise<string>;
  /** Takes no more requests, and lets those in progress finish. */
  stop(): Promise<void>;
}

// Under the 10 seconds that a container is given between SIGTERM and SIGKILL.
const DRAIN_FOR = 8 * SECOND;

function probes(app: FastifyInstance, { db }: Services): void {
  const config = { access: 'public' } as const;
  app.get('/healthz', { config }, () => ({ status: 'ok' }));
  app.get('/readyz', { config }, async () => {
    await db.query('SELECT 1').catch(() => Promise.reject(new Failure(503, messages.NOT_READY())));
    return { status: 'ok' };
  });
}

export async function startGateway(
  subgraphs: readonly Endpoint[],
  services: Services,
): Promise<Gateway> {
  const sdl = await supergraphSdlOf(subgraphs);
  const endpoints = new Map(subgraphs.map((endpoint) => [endpoint.name, endpoint]));
  const { apollo, publicSchema } = await startApollo(sdl, endpoints, services);
  const supergraph = supergraphOf(subgraphs, publicSchema);
  const graph = graphOf(apollo);
  const admit = admission(supergraph);
  const count = rateLimit(services.settings.requestsPerMinute);
  const app = createHttpServer(services, count);
  let sockets: SocketServer | undefined;

  return {
    graph,
    async listen(routes, pages) {
      sockets = serveSockets(app.server, services, { supergraph, endpoints, graph, admit, count });
      graphqlRoute(app, services, { apollo, admit, count });
      explorerAssets(app, new URL('explorer/', pages));
      consoleRoutes(app, services, new URL('console/', pages));
      for (const add of [probes, ...routes]) add(app, services);
      const { host, port } = services.settings;
      await app.ready();
      await app.listen({ host, port }).catch((error: Error) => {
        throw listenError(error, host, port);
      });
      const bound = app.server.address() as AddressInfo;
      return `http://${bound.family === 'IPv6' ? `[${bound.address}]` : bound.address}:${bound.port}`;
    },
    async stop() {
      const deadline = setTimeout(() => {
        sockets?.terminate();
        app.server.closeAllConnections();
      }, DRAIN_FOR);
      await Promise.all([sockets?.close(), app.close()]);
      clearTimeout(deadline);
      await apollo.stop();
    },
  };
}

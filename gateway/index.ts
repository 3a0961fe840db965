import type { Endpoint, LocalEndpoint } from '../platform/graph/endpoint.ts';
import type { Graph } from '../platform/graph/port.ts';
import type { Routes } from '../platform/http.ts';
import type { Services } from '../platform/services.ts';
import { graphOf, startApollo } from './apollo.ts';
import { supergraphSdlOf } from './composition.ts';
import { consoleRoutes } from './console.ts';
import { explorerAssets } from './explorer.ts';
import { graphqlRoute } from './graphql-route.ts';
import { createHttpServer } from './http-server.ts';
import { listen, type Listener } from './listener.ts';
import { serveSockets } from './live/socket-server.ts';
import { admission } from './operations/admission.ts';
import { rateLimit } from './rate-limit.ts';
import { callRoute } from './subgraph-server/call-route.ts';
import { serveRouters } from './subgraph-server/router-route.ts';
import { supergraphOf } from './supergraph.ts';

/** Every process has one, so that its parts ask the graph without going through another. */
export interface Gateway {
  graph: Graph;
  /** Opens the front door, with these routes beside the graph. */
  openFrontDoor(routes: readonly Routes[], pages: URL): Promise<Listener>;
  /** Serves these subgraphs instead: to the hub's other processes and, if just one, to any router. */
  serveSubgraphs(own: readonly LocalEndpoint[]): Promise<Listener>;
  stop(): Promise<void>;
}

export async function startGateway(
  subgraphs: readonly Endpoint[],
  services: Services,
): Promise<Gateway> {
  const sdl = await supergraphSdlOf(subgraphs);
  const endpoints = new Map(subgraphs.map((endpoint) => [endpoint.name, endpoint]));
  const { apollo, plans, publicSchema } = await startApollo(sdl, endpoints, services);
  const supergraph = supergraphOf(subgraphs, publicSchema);
  const graph = graphOf(apollo, plans);

  return {
    graph,
    openFrontDoor(routes, pages) {
      const admit = admission(supergraph);
      const count = rateLimit(services, 'gateway');
      const app = createHttpServer(services, count);
      const parts = { supergraph, endpoints, graph, admit, count };
      const sockets = serveSockets(app.server, services, parts);
      graphqlRoute(app, services, { apollo, plans, admit, count });
      explorerAssets(app, new URL('explorer/', pages));
      consoleRoutes(app, services, new URL('console/', pages));
      for (const add of routes) add(app, services);
      return listen(app, services, sockets);
    },
    serveSubgraphs(own) {
      // One address calls for everybody here, so its requests are not counted against it.
      const app = createHttpServer(services, () => Promise.resolve());
      for (const endpoint of own) callRoute(app, services, endpoint);
      const alone = own.length === 1 ? own[0] : undefined;
      return listen(app, services, alone && serveRouters(app, services, alone, supergraph));
    },
    stop: () => apollo.stop(),
  };
}

// The subgraph that KYUKYU_ONLY names, with the hub's schema and resolvers, on Apollo Server.
import { ApolloServer } from '@apollo/server';
import { fastifyApolloHandler } from '@as-integrations/fastify';
import { fastify } from 'fastify';
import { subgraphs } from '../../dist/cli/parts.js';
import { callRoute } from '../../dist/gateway/subgraph-server/call-route.js';
import { LocalEndpoint } from '../../dist/platform/graph/endpoint.js';
import { buildSchema } from '../../dist/platform/graph/subgraph.js';
import { plugins } from './apollo-options.js';
import { contextFor, services } from './hub-services.js';

const subgraph = subgraphs.find(({ name }) => name === services.settings.only[0]);
const apollo = new ApolloServer({
  schema: buildSchema(subgraph),
  plugins,
  stopOnTerminationSignals: false,
});
await apollo.start();

const app = fastify();
app.post(
  '/graphql',
  fastifyApolloHandler(apollo, { context: ({ headers }) => contextFor(headers) }),
);
// What one subgraph's resolvers ask of another goes by the hub's own route, as it does behind Hive.
await app.register(async (scope) => {
  scope.removeAllContentTypeParsers();
  scope.addContentTypeParser('*', { parseAs: 'buffer' }, (_, body, done) => done(null, body));
  callRoute(scope, services, new LocalEndpoint(subgraph, services));
});
console.log(`Apollo Server is ready at ${await app.listen({ host: '127.0.0.1', port: 0 })}`);

// Apollo Gateway as its documentation sets it up, passing on the caller's token.
import { ApolloGateway, RemoteGraphQLDataSource } from '@apollo/gateway';
import { ApolloServer } from '@apollo/server';
import { startStandaloneServer } from '@apollo/server/standalone';
import { plugins } from './apollo-options.js';
import { supergraph } from './supergraph.js';

const gateway = new ApolloGateway({
  supergraphSdl: supergraph,
  buildService: ({ url }) =>
    new RemoteGraphQLDataSource({
      url,
      willSendRequest: ({ request, context }) =>
        request.http.headers.set('authorization', context.authorization),
    }),
});
const { url } = await startStandaloneServer(new ApolloServer({ gateway, plugins }), {
  listen: { host: '127.0.0.1', port: 0 },
  context: ({ req }) => ({ authorization: req.headers.authorization }),
});
console.log(`Apollo Gateway is ready at ${url}`);

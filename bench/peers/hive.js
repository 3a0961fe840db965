// Hive Gateway in front of the hub's subgraphs, on loopback.
// As a command: kyukyu-hub schema --supergraph > FILE; node bench/peers/hive.js FILE [PORT]
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createGatewayRuntime, getGraphQLWSOptions } from '@graphql-hive/gateway-runtime';
import { useServer } from 'graphql-ws/use/ws';
import { WebSocketServer } from 'ws';

const headerOf = ({ connectionParams, request }, name) =>
  connectionParams?.[name] ?? request?.headers.get(name) ?? '';

// `propagateHeaders` would pass over the callers who come by WebSocket.
const forwardCaller = {
  onFetch({ context, options, setOptions }) {
    const authorization = headerOf(context, 'authorization');
    const language = headerOf(context, 'accept-language');
    setOptions({
      ...options,
      headers: { ...options.headers, authorization, 'accept-language': language },
    });
  },
};

/** Resolves with its URL. `config` adds to Hive's own configuration. */
export async function serveHive(supergraph, { port = 0, ...config } = {}) {
  // Hive reports only if it is given `reporting`, or a registry in place of the supergraph's text.
  const runtime = createGatewayRuntime({
    supergraph,
    // These two pages load scripts from other hosts.
    landingPage: false,
    graphiql: false,
    logging: 'warn',
    plugins: () => [forwardCaller],
    transportEntries: {
      '*.http': {
        options: {
          subscriptions: {
            kind: 'ws',
            options: {
              connectionParams: { authorization: '{context.connectionParams.authorization}' },
            },
          },
        },
      },
    },
    ...config,
  });
  await runtime.getSchema();
  const server = createServer(runtime);
  useServer(
    getGraphQLWSOptions(runtime, () => ({})),
    new WebSocketServer({ server, path: runtime.graphqlEndpoint }),
  );
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return `http://127.0.0.1:${server.address().port}`;
}

if (process.argv[1] === import.meta.filename) {
  const [file, port = '0'] = process.argv.slice(2);
  const url = await serveHive(readFileSync(file, 'utf8'), { port: Number(port) });
  console.log(`Hive Gateway is ready at ${url}`);
}

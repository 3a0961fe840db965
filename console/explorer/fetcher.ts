import { createGraphiQLFetcher, type Fetcher } from '@graphiql/toolkit';
import { createClient } from 'graphql-ws';

/** Queries and mutations go over HTTP, and subscriptions over a socket opened when first needed. */
export function fetcherFor(token: string): Fetcher {
  const url = location.origin + location.pathname;
  const authorization = `Bearer ${token}`;
  return createGraphiQLFetcher({
    url,
    headers: { authorization },
    enableIncrementalDelivery: false,
    wsClient: createClient({
      url: url.replace(/^http/, 'ws'),
      connectionParams: { authorization },
    }),
  });
}

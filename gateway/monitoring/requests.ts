import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { BlockList, isIPv6 } from 'node:net';
import type { FastifyInstance } from 'fastify';
import { SECOND } from '../../platform/clock.ts';
import type { Services } from '../../platform/services.ts';
import { callPath } from '../remote/call.ts';

// A UUID, or nginx's 32 digits. It is logged and audited, so it has no room for words.
const REQUEST_ID = /^[0-9a-f-]{16,64}$/i;
const PROBES = ['/healthz', '/readyz', '/metrics'];
const NO_ROUTE = 'unmatched';

const familyOf = (address: string): 'ipv4' | 'ipv6' => (isIPv6(address) ? 'ipv6' : 'ipv4');

function proxyCheck({ settings }: Services): (request: IncomingMessage) => boolean {
  const proxies = new BlockList();
  for (const [address = '', bits] of settings.trustedProxies.map((range) => range.split('/'))) {
    if (bits) proxies.addSubnet(address, Number(bits), familyOf(address));
    else proxies.addAddress(address, familyOf(address));
  }
  return ({ socket: { remoteAddress = '' } }) =>
    proxies.check(remoteAddress, familyOf(remoteAddress));
}

/** Gives each request an id: a trusted proxy's, so that its log and ours agree, or else a new one. */
export function requestIds(services: Services): (request: IncomingMessage) => string {
  const isFromProxy = proxyCheck(services);
  return (request) => {
    const given = request.headers['x-request-id'];
    const isSound = typeof given === 'string' && REQUEST_ID.test(given) && isFromProxy(request);
    return isSound ? given : randomUUID();
  };
}

/** Notes each request by its route's pattern, never its URL: a query string can hold patient data. */
export function observeRequests(app: FastifyInstance, services: Services): void {
  const { log, metrics, tracing } = services;
  app.addHook('onResponse', ({ id, method, routeOptions }, { statusCode, elapsedTime }, done) => {
    const route = routeOptions.url ?? NO_ROUTE;
    metrics.requests.observe({ method, route, status: statusCode }, elapsedTime / SECOND);
    const ms = Math.round(elapsedTime);
    log.debug({ requestId: id, method, route, status: statusCode, ms }, 'request');
    done();
  });
  if (!tracing) return;

  const isFromProxy = proxyCheck(services);
  app.addHook('onRequest', (request, reply, done) => {
    const route = request.routeOptions.url ?? NO_ROUTE;
    if (PROBES.includes(route)) return done();
    const isOurs = route.startsWith(callPath('')) || isFromProxy(request.raw);
    tracing.serve(`${request.method} ${route}`, isOurs && request.headers.traceparent, (end) => {
      // Unlike onResponse, this comes even when the client has gone.
      reply.raw.once('close', () =>
        end(reply.statusCode >= 500, {
          'http.request.method': request.method,
          'http.route': route,
          'http.response.status_code': reply.statusCode,
          'kyukyu.request_id': request.id,
        }),
      );
      done();
    });
  });
}

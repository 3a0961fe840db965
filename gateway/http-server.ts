import { fastify, type FastifyInstance, type FastifyRequest } from 'fastify';
import { requireAccess } from '../platform/access/actor.ts';
import { takeSeat, tokenAtSeat } from '../platform/access/cookies.ts';
import { authenticate, bearerToken } from '../platform/access/sessions.ts';
import { isSmartToken } from '../platform/access/smart.ts';
import { MINUTE } from '../platform/clock.ts';
import { errorHandler, type ErrorHandler } from '../platform/http.ts';
import { messages as platformMessages } from '../platform/messages.ts';
import { Failure, languageOf } from '../platform/problems.ts';
import { contextOf, type Services } from '../platform/services.ts';
import { UpgradingOnlyToWebSocket } from './incoming-message.ts';
import { limits } from './limits.ts';
import { messages } from './messages.ts';
import { metricsRoute } from './monitoring/metrics-route.ts';
import { observeRequests, requestIds } from './monitoring/requests.ts';
import type { CountRequest } from './rate-limit.ts';
import { followRenewals, readCertificate } from './tls.ts';

const HEADERS = {
  'cache-control': 'no-store',
  'x-content-type-options': 'nosniff',
  'referrer-policy': 'no-referrer',
  'content-security-policy': "default-src 'none'; frame-ancestors 'none'",
};

const HTTPS_ONLY = { 'strict-transport-security': 'max-age=31536000' };

/** Gives the request its caller's context, or throws 401, 403 or 429. */
export async function signIn(
  request: FastifyRequest,
  services: Services,
  count: CountRequest,
): Promise<void> {
  const seat = takeSeat(request);
  const token = bearerToken(request.headers.authorization) ?? tokenAtSeat(request, services, seat);
  const actor = await authenticate(services, token).catch(async (error: unknown) => {
    await count(request.ip);
    throw error;
  });
  await count(actor.id);
  if (isSmartToken(actor) && !request.routeOptions.config.takesSmartTokens) {
    throw new Failure(403, platformMessages.SMART_TOKEN());
  }
  request.context = contextOf(services, {
    actor,
    language: request.language,
    requestId: request.id,
  });
}

/** A server on which every route is signed in, checked and counted before its body is read. */
export function createHttpServer(services: Services, count: CountRequest): FastifyInstance {
  const { settings, log } = services;
  const plainError = errorHandler(log, ({ code, message, field }) => ({ code, message, field }));
  const errorHandlers = new Map<string, ErrorHandler>();
  const answerError: ErrorHandler = (error, request, reply) =>
    (errorHandlers.get(/^\/\w*/.exec(request.url)?.[0] ?? '') ?? plainError)(error, request, reply);
  const certificate = readCertificate(settings);
  const isSecure = certificate ?? settings.publicUrl?.startsWith('https:');
  const headers = isSecure ? { ...HEADERS, ...HTTPS_ONLY } : HEADERS;
  const http = { IncomingMessage: UpgradingOnlyToWebSocket };
  const app = fastify({
    http,
    ...(certificate && ({ https: { ...http, ...certificate } } as object)),
    bodyLimit: limits.bodyBytes,
    // Long enough to upload a clip over a weak mobile signal.
    requestTimeout: 10 * MINUTE,
    // A request that is already on its way when the server closes is answered, not refused.
    return503OnClosing: false,
    genReqId: requestIds(services),
    trustProxy: settings.trustedProxies,
    frameworkErrors(error, request, reply) {
      request.language = languageOf(request.headers['accept-language']);
      answerError(error, request, reply);
    },
  });
  if (certificate) followRenewals(app, services, certificate);
  observeRequests(app, services);
  app.decorate('errorHandlers', errorHandlers);
  app.decorateRequest('language', 'ja');
  app.decorateRequest('context');
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('*', { parseAs: 'buffer' }, (_, body, done) => done(null, body));
  app.setErrorHandler(answerError);
  app.setNotFoundHandler(() => Promise.reject(new Failure(404, messages.NOT_FOUND())));

  app.addHook('onRoute', ({ url, config }) => {
    if (!config?.access) throw new Error(`${url} does not say who may use it`);
  });
  app.addHook('onRequest', async (request, reply) => {
    request.language = languageOf(request.headers['accept-language']);
    void reply.headers({ ...headers, 'x-request-id': request.id });
    const { access = 'public', takesFile } = request.routeOptions.config;
    if (takesFile) request.raw.headers['content-type'] = 'application/octet-stream';
    if (access !== 'public') {
      await signIn(request, services, count);
      requireAccess(request.context.actor, access);
    } else if (request.method === 'POST') {
      await count(request.ip);
    }
  });
  app.addHook('onSend', async (_, reply) => {
    // A kept-alive connection would hold up a server that is draining.
    if (!app.server.listening) void reply.header('connection', 'close');
  });
  metricsRoute(app, services);
  return app;
}

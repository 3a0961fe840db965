import { fileURLToPath } from 'node:url';
import { fastifyStatic } from '@fastify/static';
import type { FastifyInstance } from 'fastify';
import { japanDateTime } from '../platform/clock.ts';
import type { Services } from '../platform/services.ts';

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "connect-src 'self'",
  "manifest-src 'self'",
  "img-src 'self' blob:",
  "media-src 'self' blob:",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
  "require-trusted-types-for 'script'",
].join('; ');

const PAGE_HEADERS = {
  'content-security-policy': POLICY,
  'cache-control': 'no-cache',
  // Under `no-referrer` some browsers also blank the Origin header, which a write must carry.
  'referrer-policy': 'same-origin',
  'cross-origin-opener-policy': 'same-origin',
  'permissions-policy': 'geolocation=(self), camera=(self), microphone=()',
};

// Set by the sender, so that a 404 from a replica that is not upgraded yet is not kept too.
const FOR_GOOD = { cacheControl: true, immutable: true, maxAge: '1y' };

/** The files whose names hold no hash, by their paths. */
const NAMED = {
  '/': 'index.html',
  '/service-worker.js': 'service-worker.js',
  '/manifest.webmanifest': 'manifest.webmanifest',
};

/** The web console, as the build left it in a folder. */
export function consoleRoutes(app: FastifyInstance, services: Services, folder: URL): void {
  const config = { access: 'public' } as const;
  void app.register(fastifyStatic, {
    root: fileURLToPath(folder),
    serve: false,
    preCompressed: true,
    cacheControl: false,
  });
  for (const [url, file] of Object.entries(NAMED)) {
    app.get(url, { config }, (_, reply) => reply.headers(PAGE_HEADERS).sendFile(file));
  }
  app.get<{ Params: { file: string } }>('/assets/:file(^[\\w.-]+$)', { config }, (request, reply) =>
    reply.sendFile(`assets/${request.params.file}`, FOR_GOOD),
  );
  app.get('/site', { config }, () => ({
    now: japanDateTime(services.clock.now()),
    privacyPolicyUrl: services.settings.privacyPolicyUrl ?? null,
    demo: app.hasRoute({ method: 'POST', url: '/session/demo' }),
  }));
}

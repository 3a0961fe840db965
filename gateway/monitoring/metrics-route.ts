import { timingSafeEqual } from 'node:crypto';
import type { FastifyInstance } from 'fastify';
import { hashOf } from '../../platform/access/secrets.ts';
import { bearerToken } from '../../platform/access/sessions.ts';
import { messages } from '../../platform/messages.ts';
import { Metrics } from '../../platform/monitoring/metrics.ts';
import { Failure } from '../../platform/problems.ts';
import type { Services } from '../../platform/services.ts';

/** Its token is a setting and not a session, so that it answers without the database. */
export function metricsRoute(app: FastifyInstance, { metrics, settings }: Services): void {
  const { contentType } = Metrics.ofProcess();
  const expected = settings.metricsToken && hashOf(settings.metricsToken);
  app.get('/metrics', { config: { access: 'public' } }, async ({ headers }, reply) => {
    if (expected && !timingSafeEqual(expected, hashOf(bearerToken(headers.authorization) ?? '')))
      throw new Failure(401, messages.UNAUTHENTICATED(), { 'www-authenticate': 'Bearer' });
    return reply.type(contentType).send(await metrics.scrape());
  });
}

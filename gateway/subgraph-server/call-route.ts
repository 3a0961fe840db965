import type { FastifyInstance } from 'fastify';
import { bearerToken } from '../../platform/access/sessions.ts';
import type { LocalEndpoint } from '../../platform/graph/endpoint.ts';
import { MEBIBYTE, uncheckedJsonOf } from '../../platform/http.ts';
import { messages as platformMessages } from '../../platform/messages.ts';
import { Failure } from '../../platform/problems.ts';
import { contextOf, type Services } from '../../platform/services.ts';
import { Assertions } from '../remote/assertions.ts';
import { callPath, type Call } from '../remote/call.ts';
import { validator } from './validation.ts';

// An import hands over its records as variables, which take more room than its file did.
const BODY_LIMIT = 256 * MEBIBYTE;

/** Where the hub's own processes call a subgraph. They have applied the front door's limits. */
export function callRoute(app: FastifyInstance, services: Services, endpoint: LocalEndpoint): void {
  const assertions = new Assertions(services.keyring, endpoint.name);
  // During an upgrade, the caller may know of fields that this process does not.
  const errorsOf = validator(endpoint.schema);
  app.route({
    method: 'POST',
    url: callPath(endpoint.name),
    config: { access: 'public' },
    bodyLimit: BODY_LIMIT,
    async onRequest(request, reply) {
      const { headers, language } = request;
      const actor = await assertions.verify(bearerToken(headers.authorization) ?? '');
      if (!actor) throw new Failure(401, platformMessages.UNAUTHENTICATED());
      request.id = headers['x-request-id']?.toString() ?? request.id;
      void reply.header('x-request-id', request.id);
      request.context = contextOf(services, { actor, language, requestId: request.id });
    },
    handler(request) {
      const { query, variables, attempt } = uncheckedJsonOf(request) as Call;
      const errors = errorsOf(query);
      if (errors.length > 0) return { errors };
      const { actor, language, requestId } = request.context;
      return endpoint.execute({ actor, language, requestId, attempt }, { query, variables });
    },
  });
}

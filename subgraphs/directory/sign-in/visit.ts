import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { z } from 'zod';
import { cookieOf, ownOrigin, seatBrowser, seatOf } from '../../../platform/access/cookies.ts';
import { jsonOf, type Routes } from '../../../platform/http.ts';
import type { Services } from '../../../platform/services.ts';
import { networkOf } from './network.ts';
import { revoke, type Token } from './tokens.ts';

/** A request from one of the hub's own pages, by somebody who is not known yet. */
export interface Visit extends Services {
  origin: string;
  address: string;
  network: string;
  userAgent: string | null;
  requestId: string;
}

const MAX_BODY_BYTES = 16 * 1024;
const MAX_ADDRESS = 64;
const MAX_USER_AGENT = 300;

type Handler<Rules extends z.ZodType, Answer> = (
  visit: Visit,
  body: z.output<Rules>,
  exchange: { request: FastifyRequest; reply: FastifyReply },
) => Promise<Answer>;

type Post<Answer> = <Rules extends z.ZodType>(
  path: string,
  rules: Rules,
  handle: Handler<Rules, Answer>,
) => void;

interface VisitRoutes {
  app: FastifyInstance;
  services: Services;
  /** A step on the way to a session. */
  step: Post<object>;
  /** The step that opens one, and hands it to the browser. */
  entrance: Post<Token>;
}

/** Routes that take JSON from the hub's own pages and from no other. */
export function visitRoutes(define: (routes: VisitRoutes) => void): Routes {
  return (app, services) => {
    const options = { config: { access: 'public' }, bodyLimit: MAX_BODY_BYTES } as const;

    const step: Post<object> = (path, rules, handle) => {
      app.post(path, options, async (request, reply) => {
        const address = request.ip.slice(0, MAX_ADDRESS);
        const visit = {
          ...services,
          origin: ownOrigin(request.headers, services),
          address,
          network: networkOf(address),
          userAgent: request.headers['user-agent']?.slice(0, MAX_USER_AGENT) ?? null,
          requestId: request.id,
        };
        return handle(visit, jsonOf(request, rules), { request, reply });
      });
    };

    const entrance: Post<Token> = (path, rules, handle) =>
      step(path, rules, async (visit, body, exchange) => {
        const opened = await handle(visit, body, exchange);
        // Once its cookie is overwritten nobody could sign the old session out, or close its sockets.
        const replaced = cookieOf(exchange.request.headers, services, seatOf(opened.actor));
        if (replaced) await revoke(services, replaced);
        return seatBrowser(exchange.reply, services, opened);
      });

    define({ app, services, step, entrance });
  };
}

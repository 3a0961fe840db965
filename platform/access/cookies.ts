// A browser keeps each sign-in in an HttpOnly cookie of its own, so that two tabs can hold two
// roles. The cookie is named after a seat, and counts only in a request that names that seat.
import type { IncomingHttpHeaders } from 'node:http';
import { parseCookie, stringifySetCookie } from 'cookie';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { SECOND } from '../clock.ts';
import { messages } from '../messages.ts';
import { Failure } from '../problems.ts';
import type { Services } from '../services.ts';
import type { Actor } from './actor.ts';
import { hashOf } from './secrets.ts';

type Site = Pick<Services, 'publicUrl'>;

export const SEAT_HEADER = 'x-kyukyu-seat';
const LOOPBACK = /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/;

const isSecure = (site: Site): boolean => site.publicUrl().startsWith('https:');

// The prefix keeps a neighbouring host from planting a cookie of the same name.
const cookieName = (site: Site, name: string): string =>
  `${isSecure(site) ? '__Host-' : ''}kyukyu_${name}`;

export function setCookie(
  reply: FastifyReply,
  site: Site,
  cookie: { name: string; value: string; lifetime: number; sameSite?: 'lax' },
): void {
  void reply.header(
    'set-cookie',
    stringifySetCookie({
      name: cookieName(site, cookie.name),
      value: cookie.value,
      maxAge: Math.floor(cookie.lifetime / SECOND),
      sameSite: cookie.sameSite ?? 'strict',
      secure: isSecure(site),
      httpOnly: true,
      path: '/',
    }),
  );
}

export function cookieOf(
  headers: IncomingHttpHeaders,
  site: Site,
  name: string,
): string | undefined {
  return parseCookie(headers.cookie ?? '')[cookieName(site, name)];
}

/** Hands a session to the browser. The page learns only its seat. */
export function seatBrowser(
  reply: FastifyReply,
  site: Site,
  { token, lifetime, actor }: { token: string; lifetime: number; actor: Actor },
): { seat: string } {
  const seat = hashOf(actor.id).toString('hex').slice(0, 16);
  setCookie(reply, site, { name: seat, value: token, lifetime });
  return { seat };
}

/** The origin of one of the hub's own pages; any other is refused. On loopback, any name will do. */
export function ownOrigin({ origin, host = '' }: IncomingHttpHeaders, site: Site): string {
  const expected = new URL(site.publicUrl()).origin;
  if (origin === expected || (LOOPBACK.test(host) && origin === `http://${host}`)) return origin;
  throw new Failure(403, messages.FOREIGN_ORIGIN(expected));
}

/** The token in a seat's cookie. */
export function tokenAtSeat(
  { method, headers }: { method?: string; headers: IncomingHttpHeaders },
  site: Site,
  seat: unknown,
): string | undefined {
  if (typeof seat !== 'string') return undefined;
  // A browser sends no Origin when a page reads from its own site, or the user opens an address.
  const isOwnRead =
    (method === 'GET' || method === 'HEAD') &&
    !headers.origin &&
    !headers.upgrade &&
    ['same-origin', 'none', undefined].includes(headers['sec-fetch-site']);
  if (!isOwnRead) ownOrigin(headers, site);
  return cookieOf(headers, site, seat);
}

/** A link or an image cannot set a header, so it gives `?seat=`, which is no route's parameter. */
export function takeSeat(request: FastifyRequest): unknown {
  const { seat, ...others } = request.query as Record<string, unknown>;
  request.query = others;
  return request.headers[SEAT_HEADER] ?? (request.method === 'GET' ? seat : undefined);
}

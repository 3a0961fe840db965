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

const SEAT_HEADER = 'x-kyukyu-seat';
const SEAT = /^\w{1,32}$/;
const LOOPBACK = /^http:\/\/(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/;

const isRead = (method?: string): boolean => method === 'GET' || method === 'HEAD';
const isSecure = (site: Site): boolean => site.publicUrl().startsWith('https:');

// The prefix keeps a neighbouring host from planting a cookie of the same name.
const cookieName = (site: Site, name: string): string =>
  `${isSecure(site) ? '__Host-' : ''}kyukyu_${name}`;

export function setCookie(
  reply: FastifyReply,
  site: Site,
  cookie: { name: string; value: string; lifetime: number },
): void {
  void reply.header(
    'set-cookie',
    stringifySetCookie({
      name: cookieName(site, cookie.name),
      value: cookie.value,
      maxAge: Math.floor(cookie.lifetime / SECOND),
      sameSite: 'strict',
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

export const seatOf = ({ id }: Actor): string => hashOf(id).toString('hex').slice(0, 16);

/** Hands a session to the browser. The page learns only its seat. */
export function seatBrowser(
  reply: FastifyReply,
  site: Site,
  { token, lifetime, actor }: { token: string; lifetime: number; actor: Actor },
): { seat: string } {
  const seat = seatOf(actor);
  setCookie(reply, site, { name: seat, value: token, lifetime });
  return { seat };
}

const publicOrigin = (site: Site): string => new URL(site.publicUrl()).origin;

/** Whether the hub's pages may be at this origin. A hub without TLS also goes by loopback's names. */
export function mayBeOwnOrigin(origin: string, site: Site): boolean {
  return (
    origin === publicOrigin(site) ||
    (!isSecure(site) && LOOPBACK.test(origin) && URL.canParse(origin))
  );
}

/** The origin of one of the hub's own pages. Any other is refused, even another port of loopback. */
export function ownOrigin({ origin = '', host }: IncomingHttpHeaders, site: Site): string {
  const expected = publicOrigin(site);
  if (origin === expected || (origin === `http://${host}` && mayBeOwnOrigin(origin, site)))
    return origin;
  throw new Failure(403, messages.FOREIGN_ORIGIN(expected));
}

/** The token in a seat's cookie. */
export function tokenAtSeat(
  { method, headers }: { method?: string; headers: IncomingHttpHeaders },
  site: Site,
  seat: unknown,
): string | undefined {
  if (typeof seat !== 'string' || !SEAT.test(seat)) return undefined;
  // A browser sends no Origin when a page reads from its own site, or the user opens an address.
  const isOwnRead =
    isRead(method) &&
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
  return request.headers[SEAT_HEADER] ?? (isRead(request.method) ? seat : undefined);
}

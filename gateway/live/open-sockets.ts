import { setTimeout as pause } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { CloseCode } from 'graphql-ws';
import type { WebSocket } from 'ws';
import type { Actor } from '../../platform/access/actor.ts';
import { actorsOf, SESSIONS_TOPIC } from '../../platform/access/sessions.ts';
import { isSmartToken } from '../../platform/access/smart.ts';
import { messages } from '../../platform/messages.ts';
import { Failure } from '../../platform/problems.ts';
import { coalesce } from '../../platform/repeat.ts';
import type { Services } from '../../platform/services.ts';
import { limits } from '../limits.ts';

interface Session {
  token: string;
  actor: Actor;
}

/** A graphql-ws client tries again after the first, and gives up at the second. */
export type Refused = 'Forbidden' | 'Unauthorized';

const TRY_AGAIN_LATER = 1013;

// Checking a nation's sockets at once would hold up every event for a tenth of a second.
const CHECKED_AT_ONCE = 100;
const PAUSE_BETWEEN_CHECKS = 200;

/** The signed-in sockets. One is closed when its session ends or its organisation moves. */
export class OpenSockets {
  private readonly sessions = new Map<WebSocket, Session>();
  private readonly perCaller = new Map<string, Set<WebSocket>>();

  constructor(
    private readonly services: Services,
    private readonly refusedWith: Refused = 'Forbidden',
  ) {
    const recheck = (sockets: Iterable<WebSocket> = []): Promise<void> =>
      this.recheck([...sockets]).catch((error: unknown) =>
        services.log.warn({ error }, 'cannot check sessions'),
      );
    const recheckAll = coalesce(() => recheck(this.sessions.keys()));
    services.wakeups.on(SESSIONS_TOPIC, (callerId) =>
      callerId ? void recheck(this.perCaller.get(callerId)) : recheckAll(),
    );
  }

  async signIn(socket: WebSocket, token = ''): Promise<boolean> {
    const actor = await this.lookUp(token).catch(() => {
      // The token may be good, so a client must not be told to give up.
      socket.close(TRY_AGAIN_LATER, 'Try again later');
    });
    if (socket.readyState !== socket.OPEN) return false;
    if (!actor || isSmartToken(actor)) {
      this.refuse(socket);
      return false;
    }
    const own = this.perCaller.get(actor.id) ?? new Set();
    if (own.size >= limits.socketsPerCaller) {
      socket.close(TRY_AGAIN_LATER, `At most ${limits.socketsPerCaller} sockets for one caller`);
      return false;
    }
    this.sessions.set(socket, { token, actor });
    this.perCaller.set(actor.id, own.add(socket));
    socket.once('close', () => {
      this.sessions.delete(socket);
      own.delete(socket);
      if (own.size === 0) this.perCaller.delete(actor.id);
    });
    return true;
  }

  /** Asked before each operation and each event, so that none slips out after a revocation. */
  async actorOf(socket: WebSocket): Promise<Actor> {
    const actor = await this.check(socket);
    if (!actor) throw new Failure(401, messages.UNAUTHENTICATED());
    return actor;
  }

  /** Closes the socket unless its caller still has the rights that its subscriptions began with. */
  private async check(socket: WebSocket): Promise<Actor | undefined> {
    const session = this.sessions.get(socket);
    if (session && isDeepStrictEqual(await this.lookUp(session.token), session.actor))
      return session.actor;
    this.refuse(socket);
    return undefined;
  }

  private refuse(socket: WebSocket): void {
    socket.close(CloseCode[this.refusedWith], this.refusedWith);
  }

  private async lookUp(token: string): Promise<Actor | undefined> {
    return (await actorsOf(this.services, [token])).get(token);
  }

  private async recheck(open: WebSocket[]): Promise<void> {
    while (open.length > 0) {
      await Promise.all(open.splice(0, CHECKED_AT_ONCE).map((socket) => this.check(socket)));
      if (open.length > 0) await pause(PAUSE_BETWEEN_CHECKS, undefined, { ref: false });
    }
  }
}

import { isDeepStrictEqual } from 'node:util';
import { CloseCode } from 'graphql-ws';
import type { WebSocket } from 'ws';
import type { Actor } from '../../platform/access/actor.ts';
import { actorsOf, authenticate, SESSIONS_TOPIC } from '../../platform/access/sessions.ts';
import { isSmartToken } from '../../platform/access/smart.ts';
import { Failure } from '../../platform/problems.ts';
import { coalesce } from '../../platform/repeat.ts';
import type { Services } from '../../platform/services.ts';
import { limits } from '../limits.ts';

interface Session {
  token: string;
  actor: Actor;
}

const TRY_AGAIN_LATER = 1013;

/** The signed-in sockets. One is closed as soon as its session ends or its organisation moves. */
export class OpenSockets {
  private readonly sessions = new Map<WebSocket, Session>();
  private readonly perCaller = new Map<string, number>();

  constructor(private readonly services: Services) {
    const recheck = (): Promise<void> =>
      this.recheck().catch((error: unknown) =>
        services.log.warn({ error }, 'cannot check sessions'),
      );
    services.wakeups.on(SESSIONS_TOPIC, coalesce(recheck));
  }

  async signIn(socket: WebSocket, token = ''): Promise<boolean> {
    const actor = await authenticate(this.services, token).catch((error: unknown) => {
      // The token may be good, so a client must not be told to give up.
      if (!(error instanceof Failure)) socket.close(TRY_AGAIN_LATER, 'Try again later');
    });
    if (!actor || isSmartToken(actor) || socket.readyState !== socket.OPEN) return false;
    if ((this.perCaller.get(actor.id) ?? 0) >= limits.socketsPerCaller) {
      socket.close(TRY_AGAIN_LATER, `At most ${limits.socketsPerCaller} sockets for one caller`);
      return false;
    }
    this.sessions.set(socket, { token, actor });
    this.tally(actor, 1);
    socket.once('close', () => {
      this.sessions.delete(socket);
      this.tally(actor, -1);
    });
    return true;
  }

  /** Asked before each operation and each event, so that none slips out after a revocation. */
  async actorOf(socket: WebSocket): Promise<Actor> {
    try {
      return await authenticate(this.services, this.sessions.get(socket)?.token);
    } catch (error) {
      if (error instanceof Failure) socket.close(CloseCode.Forbidden, 'Forbidden');
      throw error;
    }
  }

  private tally({ id }: Actor, change: number): void {
    const count = (this.perCaller.get(id) ?? 0) + change;
    if (count > 0) this.perCaller.set(id, count);
    else this.perCaller.delete(id);
  }

  private async recheck(): Promise<void> {
    const open = [...this.sessions];
    if (open.length === 0) return;
    const actors = await actorsOf(this.services, [...new Set(open.map(([, { token }]) => token))]);
    for (const [socket, { token, actor }] of open) {
      if (!isDeepStrictEqual(actors.get(token), actor))
        socket.close(CloseCode.Forbidden, 'Forbidden');
    }
  }
}

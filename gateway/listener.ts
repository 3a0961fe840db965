import type { AddressInfo } from 'node:net';
import { setTimeout as pause } from 'node:timers/promises';
import type { FastifyInstance } from 'fastify';
import { SECOND } from '../platform/clock.ts';
import { Failure } from '../platform/problems.ts';
import type { Services } from '../platform/services.ts';
import { listenError } from './listen-error.ts';
import type { SocketServer } from './live/socket-server.ts';
import { messages } from './messages.ts';

export interface Listener {
  url: string;
  /** Takes no more requests, and lets those in progress finish. */
  stop(): Promise<void>;
}

// Under the 10 seconds that a container is given between SIGTERM and SIGKILL.
const FINISH_WITHIN = 8 * SECOND;

/** Opens a process's one port, with the probes beside whatever else the server has. */
export async function listen(
  app: FastifyInstance,
  { db, settings: { host, port, drainSeconds, tlsCertFile } }: Services,
  sockets?: SocketServer,
): Promise<Listener> {
  let isStopping = false;
  const config = { access: 'public' } as const;
  const notReady = (): Promise<never> => Promise.reject(new Failure(503, messages.NOT_READY()));
  app.get('/healthz', { config }, () => ({ status: 'ok' }));
  app.get('/readyz', { config }, async () => {
    await (isStopping ? notReady() : db.query('SELECT 1').catch(notReady));
    return { status: 'ok' };
  });
  await app.ready();
  await app.listen({ host, port }).catch((error: Error) => {
    throw listenError(error, host, port);
  });
  const bound = app.server.address() as AddressInfo;

  return {
    url: `${tlsCertFile ? 'https' : 'http'}://${bound.family === 'IPv6' ? `[${bound.address}]` : bound.address}:${bound.port}`,
    async stop() {
      isStopping = true;
      // Until a load balancer has seen /readyz fail, it still sends requests here.
      if (drainSeconds > 0) await pause(drainSeconds * SECOND);
      const deadline = setTimeout(() => {
        sockets?.terminate();
        app.server.closeAllConnections();
      }, FINISH_WITHIN);
      await Promise.all([sockets?.close(), app.close()]);
      clearTimeout(deadline);
    },
  };
}

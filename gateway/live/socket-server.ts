import { randomUUID } from 'node:crypto';
import type { Server } from 'node:http';
import {
  parse,
  type ExecutionArgs,
  type ExecutionResult,
  type GraphQLFormattedError,
} from 'graphql';
import type { Context } from 'graphql-ws';
import { useServer, type Extra } from 'graphql-ws/use/ws';
import { WebSocketServer } from 'ws';
import { tokenAtSeat } from '../../platform/access/cookies.ts';
import { bearerToken } from '../../platform/access/sessions.ts';
import { SECOND } from '../../platform/clock.ts';
import { asGraphQLError } from '../../platform/graph/errors.ts';
import type { Operation } from '../../platform/graph/port.ts';
import { Failure, languageOf, type Language } from '../../platform/problems.ts';
import type { Services } from '../../platform/services.ts';
import { limits } from '../limits.ts';
import { messages } from '../messages.ts';
import { OperationErrors } from './deliveries.ts';
import { OpenSockets, type Refused } from './open-sockets.ts';
import { runOperation, type Answer, type Parts } from './socket-operations.ts';

type Socket = Context<Record<string, unknown> | undefined, Extra>;
type Results = AsyncIterableIterator<ExecutionResult>;

export interface SocketServer {
  /** Tells every client to reconnect, and resolves when all have gone. */
  close(): Promise<void>;
  terminate(): void;
}

// graphql-ws wants a document to choose between execute and subscribe; both do the same here.
const ANY_DOCUMENT = parse('{ __typename }');

/** A browser cannot set a socket's headers, so the language may come as a parameter. */
function languageFor({ connectionParams, extra }: Socket): Language {
  return languageOf(
    connectionParams?.['accept-language'] ?? extra.request.headers['accept-language'],
  );
}

function tokenOf({ connectionParams: given, extra }: Socket, site: Services): string | undefined {
  try {
    const bearer = bearerToken(given?.authorization ?? given?.Authorization);
    return bearer ?? tokenAtSeat(extra.request, site, given?.seat);
  } catch (error) {
    if (error instanceof Failure) return undefined;
    throw error;
  }
}

/** graphql-ws closes the whole socket for a throw, but only the operation for a failing stream. */
function failing(error: unknown): Results {
  return {
    next: () => Promise.reject(error as Error),
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}

const CLIENT_MESSAGES: unknown[] = ['connection_init', 'subscribe', 'complete', 'ping', 'pong'];
// graphql-ws quotes an id in a close reason, which holds 123 bytes.
const MAX_ID_BYTES = 80;

/** graphql-ws takes these for its own failure. Thrown from here, they close the socket as a bad request. */
function refuseStrayMessage(this: object, key: string, value: unknown): unknown {
  // JSON.parse hands over the whole message last, as the only property of a holder.
  if (key !== '' || Object.keys(this).length > 1) return value;
  const { type, id = '' } = Object(value) as { type?: unknown; id?: string };
  if (!CLIENT_MESSAGES.includes(type) || Buffer.byteLength(id) > MAX_ID_BYTES)
    throw new Error('Not a message of a client');
  return value;
}

export function serveSockets(
  server: Server,
  services: Services,
  parts: Parts,
  refusedWith?: Refused,
): SocketServer {
  const sockets = new OpenSockets(services, refusedWith);
  const webSockets = new WebSocketServer({
    noServer: true,
    path: '/graphql',
    maxPayload: limits.bodyBytes,
  });
  server.on('upgrade', (request, stream, head) =>
    webSockets.handleUpgrade(request, stream, head, (socket) => {
      webSockets.emit('connection', socket, request);
      // ws closes the socket itself for a client's bad frame; graphql-ws would print it as our fault.
      socket.removeAllListeners('error').on('error', () => undefined);
    }),
  );

  async function answer(socket: Socket, operation: Operation): Promise<Answer> {
    if (Object.keys(socket.subscriptions).length > limits.subscriptionsPerSocket) {
      throw new Failure(429, messages.TOO_MANY_SUBSCRIPTIONS(limits.subscriptionsPerSocket));
    }
    const currentActor = (): ReturnType<OpenSockets['actorOf']> =>
      sockets.actorOf(socket.extra.socket);
    return runOperation(parts, { language: languageFor(socket), currentActor }, operation);
  }

  function word(socket: Socket, error: unknown): readonly GraphQLFormattedError[] {
    if (error instanceof OperationErrors) return error.errors;
    return [
      asGraphQLError(error, services.log, {
        language: languageFor(socket),
        requestId: randomUUID(),
      }),
    ];
  }

  const protocol = useServer(
    {
      isProd: true,
      jsonMessageReviver: refuseStrayMessage,
      onConnect(socket) {
        const { subscriptions, extra } = socket;
        services.metrics.sockets.add(subscriptions);
        extra.socket.once('close', () => services.metrics.sockets.delete(subscriptions));
        return sockets.signIn(extra.socket, tokenOf(socket, services));
      },
      onSubscribe: (socket, _, operation): ExecutionArgs => ({
        schema: parts.supergraph.publicSchema,
        document: ANY_DOCUMENT,
        contextValue: answer(socket, operation).catch(failing),
      }),
      execute: ({ contextValue }) => contextValue as Promise<Results>,
      // Results are formatted already.
      onNext: (_socket, _id, _operation, _args, result) => result,
      onError: (socket, _id, _operation, [error]) => word(socket, error?.originalError),
    },
    webSockets,
    // A reader that has stopped reading answers no ping, and is dropped; it resumes by its cursor.
    services.settings.socketPingSeconds * SECOND,
  );
  return {
    close: async () => protocol.dispose(),
    terminate: () => webSockets.clients.forEach((client) => client.terminate()),
  };
}

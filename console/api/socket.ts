import { createClient } from 'graphql-ws';
import { SECOND } from '../words/durations.ts';
import { noteHeard } from './connection.ts';
import { seat } from './seat.ts';
import { Store } from './store.ts';

// A dead line gives no sign by itself; with these it is found within ten seconds.
const PING_EVERY = 5 * SECOND;
const ANSWER_WITHIN = 5 * SECOND;

export const socketOpen = new Store(false);

let deadline: number | undefined;
function expectAnswer(): void {
  clearTimeout(deadline);
  deadline = setTimeout(() => socket.terminate(), ANSWER_WITHIN);
}

export const socket = createClient({
  url: new URL('graphql', location.href).href.replace(/^http/, 'ws'),
  connectionParams: { seat, 'accept-language': 'ja' },
  // Each feed reconnects by itself, from a new cursor.
  retryAttempts: 0,
  keepAlive: PING_EVERY,
  lazyCloseTimeout: 30 * SECOND,
  on: {
    connecting: expectAnswer,
    message: noteHeard,
    ping: (received) => void (received || expectAnswer()),
    pong: () => clearTimeout(deadline),
    connected() {
      clearTimeout(deadline);
      socketOpen.set(true);
    },
    closed() {
      clearTimeout(deadline);
      socketOpen.set(false);
    },
  },
});

addEventListener('offline', () => socket.terminate());

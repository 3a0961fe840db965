import { once } from 'node:events';
import { createServer } from 'node:http';

/** A stand-in for an outside service, on loopback. `answer` may be replaced at any time. */
export async function startReceiver(answer) {
  const server = createServer(async (incoming, response) => {
    const body = Buffer.concat(await incoming.toArray()).toString();
    const request = { method: incoming.method, url: incoming.url, headers: incoming.headers, body };
    receiver.requests.push(request);
    const {
      status = 200,
      headers = {},
      json,
      text = JSON.stringify(json),
    } = await receiver.answer(request);
    response
      .writeHead(status, { 'content-type': 'application/json', connection: 'close', ...headers })
      .end(text);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  const receiver = {
    answer,
    requests: [],
    url: `http://127.0.0.1:${port}`,
    async stop() {
      server.closeAllConnections();
      await new Promise((resolve) => server.close(resolve));
    },
    resume: () => once(server.listen(port, '127.0.0.1'), 'listening'),
  };
  return receiver;
}

/** Receivers that are stopped when each test ends. */
export function useReceivers() {
  const started = [];
  afterEach(() => Promise.all(started.splice(0).map((receiver) => receiver.stop())));
  return async (answer = () => ({ json: {} })) => {
    started.push(await startReceiver(answer));
    return started.at(-1);
  };
}

export const never = () => new Promise(() => undefined);

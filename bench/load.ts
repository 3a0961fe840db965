import assert from 'node:assert/strict';
import { Client } from 'undici';
import type { Operation } from './operations.ts';
import type { Reader } from './patients.ts';

/** One reader on a connection of their own. */
interface Connection {
  /** The first answer. */
  result: unknown;
  /** Throws unless the answer is the first one again, byte for byte. */
  askAgain(): Promise<void>;
}

async function connect(client: Client, operation: Operation, reader: Reader): Promise<Connection> {
  const request = {
    method: 'POST',
    path: '/graphql',
    headers: { authorization: `Bearer ${reader.token}`, 'content-type': 'application/json' },
    body: JSON.stringify(operation.bodyFor(reader)),
  };
  const ask = async (): Promise<Buffer> =>
    Buffer.from(await (await client.request(request)).body.arrayBuffer());
  const first = await ask();
  const result = JSON.parse(first.toString()) as { data: never; errors?: unknown };
  assert(!result.errors && operation.isFull(result.data), `Not a full answer: ${first.toString()}`);
  return {
    result,
    async askAgain() {
      const again = await ask();
      if (!again.equals(first)) throw new Error(`The answer changed to ${again.toString()}`);
    },
  };
}

export async function withConnections<Result>(
  url: string,
  operation: Operation,
  readers: readonly Reader[],
  work: (connections: Connection[]) => Promise<Result>,
): Promise<Result> {
  const clients: Client[] = [];
  try {
    const connecting = readers.map((reader) => {
      const client = new Client(url);
      clients.push(client);
      return connect(client, operation, reader);
    });
    return await work(await Promise.all(connecting));
  } finally {
    await Promise.all(clients.map((client) => client.destroy()));
  }
}

/** Every connection asks again as soon as it is answered. */
export async function requestsPerSecond(
  connections: Connection[],
  seconds: number,
): Promise<number> {
  const start = performance.now();
  let answered = 0;
  await Promise.all(
    connections.map(async (connection) => {
      for (; performance.now() < start + seconds * 1000; answered++) await connection.askAgain();
    }),
  );
  return answered / ((performance.now() - start) / 1000);
}

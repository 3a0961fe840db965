import { once } from 'node:events';
import { createServer } from 'node:net';
import { createLog } from '../../platform/log.ts';
import { until } from '../../test/support/until.ts';
import { Replica } from './replica.ts';

// A TLS handshake that gets no reply is how a machine that has gone looks, on loopback.
test('a replica is hung if it is silent, whether before or after it is connected', async () => {
  const silent = createServer((socket) => socket.resume().on('error', () => undefined));
  await once(silent.listen(0, '127.0.0.1'), 'listening');
  const replicas = ['http', 'https'].map(
    (scheme) => new Replica(`${scheme}://127.0.0.1:${silent.address().port}`, createLog('silent')),
  );
  try {
    for (const replica of replicas) replica.doubt(new Error('Invented'), 'one');
    await until(() => replicas.every(({ isHung }) => isHung));
    expect(replicas.map(({ isInDoubt }) => isInDoubt)).toEqual([true, true]);
  } finally {
    await Promise.all(replicas.map((replica) => replica.close()));
    silent.close();
  }
});

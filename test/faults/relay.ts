import { once } from 'node:events';
import { connect, createServer } from 'node:net';

/** Stands between processes and PostgreSQL, as a firewall does that may forget a connection. */
export async function startRelay(databaseUrl) {
  const { hostname, port } = new URL(databaseUrl);
  const links = new Set();
  const server = createServer({ noDelay: true }, (near) => {
    const far = connect({ host: hostname, port, noDelay: true });
    const link = { near, far, listens: false };
    links.add(link);
    near.on('data', (bytes) => (link.listens ||= bytes.includes('LISTEN ')));
    near.pipe(far).pipe(near);
    for (const end of [near, far])
      end.on('error', () => undefined).on('close', () => link.isSilent || cut(link));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  function cut(link) {
    links.delete(link);
    link.near.destroy();
    link.far.destroy();
  }
  const listening = () => [...links].filter(({ listens, isSilent }) => listens && !isSilent);

  return {
    port: server.address().port,
    listeners: () => listening().length,
    /** From now on these connections carry nothing, and neither end is told. */
    silenceListeners() {
      for (const link of listening()) {
        link.isSilent = true;
        link.near.unpipe(link.far);
        link.far.unpipe(link.near).resume();
      }
    },
    cutSilent: () => [...links].filter(({ isSilent }) => isSilent).forEach(cut),
    stop() {
      links.forEach(cut);
      return once(server.close(), 'close');
    },
  };
}

import { startHub } from '../../cli/hub.ts';
import { shapeOf } from '../../cli/shape.ts';
import { freePort } from './ports.ts';

export const SUBGRAPHS = ['directory', 'hospitals', 'patients', 'guidance', 'heli', 'messaging'];

export const loopback = (port) => `http://127.0.0.1:${port}`;

/** Some parts as a hub of their own, as `serve --only` would start them, but in this process. */
function startPart(options, only, more) {
  const { databaseUrl, keyring } = options;
  const settings = { ...options.settings, databaseUrl, encryptionKeys: keyring.ids, ...more };
  return startHub({ ...options, settings, shape: shapeOf(settings, only) });
}

/** Stands where `startHub` does, with every part on a port of its own. */
export async function startSeparately(options) {
  const ports = { gateway: options.settings.port || (await freePort()), worker: 0 };
  for (const name of SUBGRAPHS) ports[name] = await freePort();
  const subgraphUrls = SUBGRAPHS.map((name) => ({ name, url: loopback(ports[name]) }));
  const parts = {};
  for (const [name, port] of Object.entries(ports)) {
    const frontDoor = name === 'gateway' ? undefined : loopback(ports.gateway);
    const publicUrl = options.settings.publicUrl ?? frontDoor;
    parts[name] = await startPart(options, [name], { port, subgraphUrls, publicUrl });
  }
  const { gateway, worker, ...subgraphs } = parts;
  // A test that watches the gateway's statements sees those of every part.
  for (const { services } of Object.values(parts))
    services.db.dataSource.subscribers = gateway.services.db.dataSource.subscribers;

  return {
    ...worker,
    services: gateway.services,
    async listen(...routes) {
      for (const part of [worker, ...Object.values(subgraphs)]) await part.listen();
      return gateway.listen(...routes);
    },
    async stop() {
      await Promise.all([worker.stop(), gateway.stop()]);
      await Promise.all(Object.values(subgraphs).map((part) => part.stop()));
    },
  };
}

/** Starts parts on a test hub's database. `places` gives subgraphs' ports; nothing is at the rest. */
export function useParts(hub) {
  const started = [];
  afterAll(() => Promise.all(started.map((part) => part.stop())));
  return {
    async start(only, places = {}, settings = {}) {
      const nowhere = [await freePort()];
      const subgraphUrls = SUBGRAPHS.flatMap((name) =>
        (places[name] ?? nowhere).map((port) => ({ name, url: loopback(port) })),
      );
      const more = { subgraphUrls, publicUrl: hub.url, ...settings };
      const part = await startPart(hub.options, only, more);
      started.push(part);
      return { ...part, url: await part.listen() };
    },
  };
}

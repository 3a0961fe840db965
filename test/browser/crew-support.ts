import http from 'node:http';
import net from 'node:net';
import sharp from 'sharp';
import { PHONE } from './support/browser.ts';

/** A phone's line to the hub: it counts the script that passes, and can be cut or lose an answer. */
export async function lineTo(hub) {
  const target = new URL(hub.url);
  const sockets = new Set();
  const line = {
    isUp: true,
    scriptBytes: 0,
    /** The answer to a request that matches is lost, and the line with it. */
    losesAnswerTo: null,
    lostAnswers: 0,
    /** Rewrites the page and the service worker, as a new build would. */
    rebuild: null,
    cut() {
      line.isUp = false;
      for (const socket of sockets) socket.destroy();
    },
    close() {
      line.cut();
      server.close();
    },
  };
  const server = http.createServer(async (request, response) => {
    const body = Buffer.concat(await request.toArray().catch(() => []));
    const { url, method } = request;
    const { 'if-none-match': tag, 'if-modified-since': since, ...headers } = request.headers;
    const asked = http.request(new URL(url, target), { method, headers }, async (answer) => {
      let content = Buffer.concat(await answer.toArray());
      if (line.losesAnswerTo?.test(`${method} ${url} ${body}`)) {
        line.losesAnswerTo = null;
        line.lostAnswers++;
        return line.cut();
      }
      if (url.endsWith('.js')) line.scriptBytes += content.length;
      if (line.rebuild && ['/', '/service-worker.js'].includes(url))
        content = Buffer.from(line.rebuild(content.toString()));
      const { 'transfer-encoding': chunked, ...kept } = answer.headers;
      response
        .writeHead(answer.statusCode, { ...kept, 'content-length': content.length })
        .end(content);
    });
    asked.on('error', () => response.destroy()).end(body);
  });
  server.on('connection', (socket) => {
    if (!line.isUp) return socket.destroy();
    sockets.add(socket.on('close', () => sockets.delete(socket)));
  });
  server.on('upgrade', ({ url, headers }, socket) => {
    const onward = net.connect(Number(target.port), target.hostname);
    const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`);
    onward.write(`GET ${url} HTTP/1.1\r\n${lines.join('')}\r\n`);
    for (const [from, to] of [
      [socket, onward],
      [onward, socket],
    ])
      from
        .on('error', () => to.destroy())
        .on('close', () => to.destroy())
        .pipe(to);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return Object.assign(line, { url: `http://127.0.0.1:${server.address().port}` });
}

export const SCENE = { latitude: 34.71, longitude: 137.73 };

export const CREW_PHONE = {
  ...PHONE,
  geolocation: { ...SCENE, accuracy: 12 },
  permissions: ['geolocation'],
};

/** A region with three invented hospitals, the nearest first. */
export async function town(hub) {
  const region = await hub.region({ hospitals: 0 });
  await hub.admin.mutate('medicalAreaUpdate', { code: region.area, name: '架空西部' });
  await hub.admin.mutate('crewUpdate', { crewId: region.crew.id, name: '架空中央救急隊' });
  const names = ['架空市民病院', '社会福祉法人架空会 総合医療センター東病院', '架空記念病院'];
  for (const [place, name] of names.entries()) {
    const position = { ...SCENE, latitude: SCENE.latitude + 0.02 * (place + 1) };
    const details = {
      name,
      position,
      phone: `053-000-000${place}`,
      address: `架空市本町${place + 1}-1`,
    };
    region.hospitals.push(await hub.hospital(region.area, details));
  }
  return region;
}

export async function largePhoto() {
  const create = { width: 3000, height: 2000, channels: 3, background: '#c9a27e' };
  const buffer = await sharp({ create }).jpeg().toBuffer();
  return { name: 'photo.jpg', mimeType: 'image/jpeg', buffer };
}

/** All that the crew's device has stored, and how many files. */
export function storedOn(page) {
  return page.evaluate(async () => {
    const done = (request) =>
      new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const all = async (name, store) =>
      done((await done(indexedDB.open(name))).transaction(store).objectStore(store).getAll());
    const text = JSON.stringify([
      await all('crew-holdings', 'crews'),
      localStorage,
      sessionStorage,
    ]);
    return { text, files: (await all('crew-files', 'files')).length };
  });
}

export function cachedOn(page) {
  return page.evaluate(async () => {
    const names = await caches.keys();
    const requests = await Promise.all(names.map(async (name) => (await caches.open(name)).keys()));
    return { names, paths: requests.flat().map(({ url }) => new URL(url).pathname) };
  });
}

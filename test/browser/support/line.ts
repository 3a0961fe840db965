import http from 'node:http';
import net from 'node:net';

async function open(line, hub) {
  const target = new URL(hub.url);
  const sockets = new Set();
  Object.assign(line, {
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
  });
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
  line.url = `http://127.0.0.1:${server.address().port}`;
}

/** A phone's line to the hub, new for each test: it counts the script that passes, and can be cut or lose an answer. */
export function useLine(hub) {
  const line = {};
  beforeEach(() => open(line, hub));
  afterEach(() => line.close());
  return line;
}

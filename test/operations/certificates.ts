import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { TLSSocket } from 'node:tls';

/** A new certificate for loopback, which is its own authority. */
export function certificate(base) {
  const [certFile, keyFile] = [`${base}.crt`, `${base}.key`];
  const request = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 2
    -subj /CN=localhost -addext subjectAltName=DNS:localhost,IP:127.0.0.1`;
  execFileSync('openssl', [...request.split(/\s+/), '-out', certFile, '-keyout', keyFile], {
    stdio: 'pipe',
  });
  return {
    certFile,
    keyFile,
    cert: readFileSync(certFile, 'utf8'),
    key: readFileSync(keyFile, 'utf8'),
    settings: { KYUKYU_TLS_CERT_FILE: certFile, KYUKYU_TLS_KEY_FILE: keyFile },
  };
}

const SSL_REQUEST = Buffer.from('0000000804d2162f', 'hex');

/** The test's PostgreSQL behind a door that lets in only TLS, and counts those who came without. */
export async function postgresOverTls(databaseUrl, { cert, key, certFile }) {
  const real = new URL(databaseUrl);
  const sockets = new Set();
  const server = createServer((socket) => {
    sockets.add(socket.on('error', () => undefined));
    socket.once('data', (first) => {
      if (!first.equals(SSL_REQUEST)) return void (door.plain++, socket.destroy());
      socket.write('S');
      const secure = new TLSSocket(socket, { isServer: true, cert, key });
      const inner = connect(Number(real.port), real.hostname);
      sockets.add(secure).add(inner);
      secure.on('error', () => inner.destroy()).pipe(inner);
      inner.on('error', () => secure.destroy()).pipe(secure);
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const door = {
    plain: 0,
    url: Object.assign(new URL(real), {
      hostname: 'localhost',
      port: server.address().port,
      search: `sslmode=verify-full&sslrootcert=${certFile}`,
    }).href,
    close() {
      server.close();
      for (const socket of sockets) socket.destroy();
    },
  };
  return door;
}

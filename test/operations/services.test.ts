// Two real processes, with TLS on every connection and a collector for their traces.
import { X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import { copyFileSync, writeFileSync } from 'node:fs';
import { request } from 'node:https';
import { createClient } from 'graphql-ws';
import WebSocket from 'ws';
import { readAuthorities, readCertificate } from '../../gateway/tls.ts';
import { Replica } from '../../gateway/remote/replica.ts';
import { readSettings } from '../../platform/settings.ts';
import { useCommand } from '../support/command.ts';
import { IDENTITY, TestHub } from '../support/hub.ts';
import { freePort } from '../support/ports.ts';
import { startReceiver } from '../support/receiver.ts';
import { SUBGRAPHS } from '../support/separate.ts';
import { until } from '../support/until.ts';
import { certificate, postgresOverTls } from './certificates.ts';

const { start, run, inScratch } = useCommand();
const hub = new TestHub();
const [front, inner, other] = ['front', 'inner', 'other'].map((name) =>
  certificate(inScratch(name)),
);
const REQUEST_ID = '7d444840-9dc0-41d1-b245-5ffdce74fad2';
const TRACE_ID = '4bf92f3577b34da6a3ce929d0e0e4736';
let crew, database, collector, shared, gateway, behind;

beforeAll(async () => {
  hub.time = Date.now();
  await hub.start();
  ({ crew } = await hub.region());
  await hub.stop();
  database = await postgresOverTls(hub.databaseUrl, inner);
  collector = await startReceiver(() => ({ json: {} }));
  const port = await freePort();
  shared = {
    DATABASE_URL: database.url,
    KYUKYU_ENCRYPTION_KEYS: hub.keys[0].toString('base64'),
    KYUKYU_PUBLIC_URL: 'https://hub.example',
    KYUKYU_SUBGRAPH_URLS: SUBGRAPHS.map((name) => `${name}=https://127.0.0.1:${port}`).join(),
    KYUKYU_TLS_CA_FILE: inner.certFile,
    KYUKYU_OTLP_URL: collector.url,
    KYUKYU_LOG_LEVEL: 'debug',
  };
  const serve = (only, at, { settings }) =>
    start(['serve', '--only', only, '--port', String(at)], { ...shared, ...settings }).ready();
  [gateway, behind] = await Promise.all([
    serve('gateway', 0, front),
    serve(`worker,${SUBGRAPHS}`, port, inner),
  ]);
});

afterAll(async () => {
  await Promise.all([gateway?.stop(), behind?.stop()]);
  database.close();
  await collector.stop();
});

async function call(url, { body, ...options }) {
  const [response] = await once(request(url, { agent: false, ...options }).end(body), 'response');
  return { headers: response.headers, text: Buffer.concat(await response.toArray()).toString() };
}

const linesOf = ({ stderr }) =>
  stderr
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line));

test('one request id runs from the proxy through both services to the audit entry', async () => {
  const { headers, text } = await call(`${gateway.url}/graphql`, {
    method: 'POST',
    ca: front.cert,
    headers: {
      authorization: `Bearer ${crew.token}`,
      'content-type': 'application/json',
      'x-request-id': REQUEST_ID,
      traceparent: `00-${TRACE_ID}-00f067aa0ba902b7-01`,
    },
    body: JSON.stringify({
      query: `mutation Taro ($identity: IdentityInput) {
        patientRegister(input: { complaint: "胸痛", identity: $identity }) { patient { id } } }`,
      variables: { identity: IDENTITY },
    }),
  });
  expect(JSON.parse(text)).toEqual({
    data: { patientRegister: { patient: { id: expect.any(String) } } },
  });
  expect(headers).toMatchObject({
    'x-request-id': REQUEST_ID,
    'strict-transport-security': 'max-age=31536000',
  });

  const lineIn = (service) =>
    until(() => linesOf(service).find(({ requestId }) => requestId === REQUEST_ID));
  expect(await lineIn(gateway)).toMatchObject({ service: 'gateway', route: '/graphql' });
  expect(await lineIn(behind)).toMatchObject({ service: `worker,${SUBGRAPHS}` });
  expect([...linesOf(gateway), ...linesOf(behind)].filter(({ service }) => !service)).toEqual([]);
  expect(
    await hub.sql('SELECT action FROM platform.audit_entries WHERE request_id = $1', [REQUEST_ID]),
  ).toEqual([{ action: 'patientRegister' }]);
});

test('sockets are served over TLS', async () => {
  const client = createClient({
    url: `${gateway.url.replace('https', 'wss')}/graphql`,
    connectionParams: { authorization: `Bearer ${crew.token}` },
    webSocketImpl: class extends WebSocket {
      constructor(url, protocol) {
        super(url, protocol, { ca: front.cert });
      }
    },
  });
  const { value } = await client.iterate({ query: '{ __typename }' }).next();
  await client.dispose();
  expect(value).toEqual({ data: { __typename: 'Query' } });
});

test('a service serves its own metrics, with the expiry of its certificate', async () => {
  const { text } = await call(`${behind.url}/metrics`, { ca: inner.cert });
  const expiry = Date.parse(new X509Certificate(inner.cert).validTo) / 1000;
  expect(text).toContain(`kyukyu_tls_certificate_expiry_timestamp_seconds ${expiry}`);
  expect(text).toContain('route="/calls/patients",status="200"');
});

test('a subgraph whose certificate another authority signed is not called', async () => {
  const replica = new Replica(behind.url, hub.services.log, other.cert);
  await expect(replica.post('/calls/patients', {}, '{}', 10_000)).rejects.toThrow(/self.signed/);
  await replica.close();
});

test('a renewed certificate is served without a restart, once its key has come too', async () => {
  copyFileSync(other.certFile, front.certFile);
  await until(() => gateway.stderr.includes('keeping the last certificate'));
  expect((await call(`${gateway.url}/healthz`, { ca: front.cert })).text).toContain('ok');
  copyFileSync(other.keyFile, front.keyFile);
  await until(() => gateway.stderr.includes('serving a new certificate'));
  expect((await call(`${gateway.url}/healthz`, { ca: other.cert })).text).toContain('ok');
});

test('a certificate that cannot serve is refused with its cause', () => {
  const [junk, absent] = [inScratch('junk'), inScratch('absent')];
  writeFileSync(junk, 'not PEM');
  const reading = (more) => () => readCertificate(readSettings({ ...inner.settings, ...more }));
  expect(reading({ KYUKYU_TLS_CERT_FILE: absent })).toThrow(
    `KYUKYU_TLS_CERT_FILE, ${absent} (ENOENT)`,
  );
  expect(reading({ KYUKYU_TLS_CERT_FILE: junk })).toThrow('must hold a certificate');
  expect(reading({ KYUKYU_TLS_KEY_FILE: junk })).toThrow('must hold an unencrypted key');
  expect(reading({ KYUKYU_TLS_KEY_FILE: other.keyFile })).toThrow('is not that of the certificate');
  expect(reading({ KYUKYU_TLS_KEY_FILE: '' })).toThrow('KYUKYU_TLS_KEY_FILE must be set');
  expect(() => readAuthorities(readSettings({ KYUKYU_TLS_CA_FILE: junk }))).toThrow(
    'KYUKYU_TLS_CA_FILE',
  );
});

test('no service, and no backup, reaches PostgreSQL without TLS', async () => {
  const KYUKYU_BACKUP_PASSPHRASE = 'an invented passphrase';
  const backup = await run(['backup', inScratch('backup')], {
    ...shared,
    KYUKYU_BACKUP_PASSPHRASE,
  });
  expect(backup).toMatchObject({ status: 0, stderr: '' });
  expect(database.plain).toBe(0);
});

test("the request's spans form one trace across the services, without its content", async () => {
  await Promise.all([gateway.stop(), behind.stop()]);
  const spans = collector.requests
    .flatMap(({ body }) => JSON.parse(body).resourceSpans)
    .flatMap(({ resource, scopeSpans }) =>
      scopeSpans[0].spans.map((span) => ({ ...span, resource })),
    )
    .filter(({ traceId }) => traceId === TRACE_ID);
  const parentOf = ({ parentSpanId }) => spans.find(({ spanId }) => spanId === parentSpanId);
  const served = spans.find(({ name }) => name === 'POST /calls/patients');
  const door = parentOf(parentOf(served));
  expect([parentOf(served).name, door.name, door.parentSpanId]).toEqual([
    'subgraph patients',
    'POST /graphql',
    '00f067aa0ba902b7',
  ]);
  expect(served.attributes).toContainEqual({
    key: 'kyukyu.request_id',
    value: { stringValue: REQUEST_ID },
  });
  expect(door.resource.attributes).toEqual([
    { key: 'service.namespace', value: { stringValue: 'kyukyu-hub' } },
    { key: 'service.name', value: { stringValue: 'gateway' } },
  ]);
  const told = collector.requests.map(({ body }) => body).join() + gateway.stderr + behind.stderr;
  expect(told).not.toMatch(/架空|胸痛|Taro|1950-03|patientRegister/);
});

import { once } from 'node:events';
import WebSocket from 'ws';
import { codeOf } from '../support/client.ts';
import { TestHub, useHub } from '../support/hub.ts';
import { photo } from '../support/media.ts';
import { Visitor } from './support/visitor.ts';

const hub = useHub();
const FOREIGN = 'https://elsewhere.example.invalid';
const VIEWER = '{ viewer { id } }';

async function scanned(crew, visitor = new Visitor(hub, hub.url)) {
  await visitor.post('qr-code', { code: crew.qrSecret });
  return visitor;
}

/** A socket as a page opens it: 'open' if it is let in, or else its close code. */
async function connect({ cookie, seat }, origin) {
  const socket = new WebSocket(`${hub.url.replace('http', 'ws')}/graphql`, 'graphql-transport-ws', {
    origin,
    headers: { cookie },
  });
  await once(socket, 'open');
  socket.send(JSON.stringify({ type: 'connection_init', payload: { seat } }));
  const closed = once(socket, 'close').then(([code]) => code);
  return {
    closed,
    state: await Promise.race([closed, once(socket, 'message').then(() => 'open')]),
  };
}

test('the page is told only its seat, and the token is in a strict HttpOnly cookie', async () => {
  const { crew } = await hub.region();
  const response = await new Visitor(hub).fetch('/session/qr-code', {
    method: 'POST',
    body: JSON.stringify({ code: crew.qrSecret }),
  });
  const answer = await response.json();
  expect(answer).toEqual({ seat: expect.stringMatching(/^[0-9a-f]{16}$/) });
  expect(response.headers.getSetCookie()).toEqual([
    expect.stringMatching(
      `^kyukyu_${answer.seat}=kht_[\\w-]+; Max-Age=31536000; Path=/; HttpOnly; SameSite=Strict$`,
    ),
  ]);
});

test('a cookie counts only for its seat, so two tabs hold two roles', async () => {
  const [one, other] = [await hub.region(), await hub.region()];
  const visitor = await scanned(one.crew);
  const first = visitor.seat;
  await scanned(other.crew, visitor);
  const crewAt = async (seat) =>
    (await visitor.send('{ viewer { crew { id } } }', {}, { 'x-kyukyu-seat': seat })).data?.viewer
      .crew.id;
  expect(await Promise.all([first, visitor.seat, null, 'unknown', 'a b;'].map(crewAt))).toEqual([
    one.crew.id,
    other.crew.id,
    undefined,
    undefined,
    undefined,
  ]);
});

test('a write by cookie needs the hub’s own origin, and a bearer token needs none', async () => {
  const { crew } = await hub.region();
  const visitor = await scanned(crew);
  for (const origin of [
    FOREIGN,
    'null',
    null,
    'http://127.0.0.1:1',
    `${hub.url}.example.invalid`,
  ]) {
    const answer = await visitor.send(VIEWER, {}, { origin });
    expect([answer.status, codeOf(answer)]).toEqual([403, 'FOREIGN_ORIGIN']);
    expect(
      (await visitor.fetch('/session', { method: 'DELETE', headers: { origin } })).status,
    ).toBe(403);
  }
  expect(await visitor.who()).toBeDefined();
  expect((await crew.send(VIEWER, {}, { origin: FOREIGN })).status).toBe(200);
});

test.each([
  'qr-code',
  'password',
  'passkey/start',
  'passkey',
  'forgot',
  'link',
  'link/reset',
  'oidc/start',
  'oidc',
])('another site cannot post to /session/%s', async (path) => {
  expect(await new Visitor(hub, FOREIGN).post(path)).toMatchObject({
    status: 403,
    code: 'FOREIGN_ORIGIN',
  });
});

test('?seat= serves the hub’s own links and images, and no write or other site', async () => {
  const { crew } = await hub.region();
  const visitor = await scanned(crew);
  const patient = await crew.register();
  const { id } = await crew.upload(patient, await photo());
  const status = async (path, site, method = 'GET') => {
    const headers = {
      origin: method === 'POST' ? hub.url : null,
      'x-kyukyu-seat': null,
      'sec-fetch-site': site,
    };
    return (await visitor.fetch(`${path}?seat=${visitor.seat}`, { method, headers })).status;
  };
  const image = `/attachments/${id}`;
  expect(await status(image, 'same-origin')).toBe(200);
  expect(await status(image, 'none', 'HEAD')).toBe(200);
  expect(await status(image, 'same-site')).toBe(403);
  expect(await status(image, 'cross-site')).toBe(403);
  expect(await status(`/patients/${patient.id}/attachments`, 'same-origin', 'POST')).toBe(401);
});

test('a socket by cookie needs the hub’s own origin, and signing out closes it', async () => {
  const visitor = await scanned((await hub.region()).crew);
  expect((await connect(visitor, FOREIGN)).state).toBe(4403);
  expect((await connect(visitor, undefined)).state).toBe(4403);
  expect((await connect({ cookie: visitor.cookie }, hub.url)).state).toBe(4403);
  const { state, closed } = await connect(visitor, hub.url);
  expect(state).toBe('open');

  const { bearer } = visitor;
  await visitor.fetch('/session', { method: 'DELETE' });
  expect(await closed).toBe(4403);
  expect(visitor.cookie).toBe('');
  expect((await bearer.send(VIEWER)).status).toBe(401);
});

test('a phone that scans its code again stays one device with one cookie, unless it was revoked', async () => {
  const { crew } = await hub.region();
  const visitor = await scanned(crew);
  const [deviceId, before] = [await visitor.who(), visitor.bearer];
  await scanned(crew, visitor);
  expect([await visitor.who(), visitor.cookies.size]).toEqual([deviceId, 1]);
  expect((await before.send(VIEWER)).status).toBe(401);

  await hub.admin.mutate('deviceRevoke', { deviceId });
  await scanned(crew, visitor);
  expect([deviceId, undefined]).not.toContain(await visitor.who());
});

test('behind TLS the cookie is Secure and bound to its host, and loopback is no longer its own', async () => {
  const origin = 'https://hub.example.invalid';
  const secure = new TestHub({ KYUKYU_PUBLIC_URL: origin });
  await secure.start();
  try {
    const body = JSON.stringify({ code: (await secure.region()).crew.qrSecret });
    const scan = (from) =>
      new Visitor(secure, from).fetch('/session/qr-code', { method: 'POST', body });
    expect((await scan(origin)).headers.get('set-cookie')).toMatch(/^__Host-kyukyu_.*; Secure/);
    expect((await scan(secure.url)).status).toBe(403);
  } finally {
    await secure.stop();
  }
});

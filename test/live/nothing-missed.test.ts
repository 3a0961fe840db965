import { once } from 'node:events';
import WebSocket from 'ws';
import { DAY } from '../../platform/clock.ts';
import { appendEvents } from '../../platform/events/feed.ts';
import { codeOf } from '../support/client.ts';
import { connect, createDatabase } from '../support/database.ts';
import { useHub } from '../support/hub.ts';
import { until } from '../support/until.ts';

const hub = useHub({ KYUKYU_SOCKET_PING_SECONDS: '3', KYUKYU_SUBGRAPH_TIMEOUT_SECONDS: '3' });

const EVENTS =
  'subscription ($after: String) { patientEvents(after: $after) { cursor kind patientNumber } }';
const POLL = `query ($after: String, $first: Int) {
  patientEvents(after: $after, first: $first) { nodes { patientNumber } pageInfo { hasNextPage endCursor } }
}`;
const numbersOf = (items) => items.map((item) => item.number ?? item.patientNumber);

test('a subscriber resumes from its cursor across a reconnect and a restart', async () => {
  const { crew, hospital } = await hub.region();
  const first = hospital.subscribe(EVENTS, { after: await hospital.cursor() });
  await crew.register();
  const [{ cursor }] = await first.take(1);
  await first.close();
  const whileAway = [await crew.register(), await crew.register()];

  const second = hospital.subscribe(EVENTS, { after: cursor });
  const caughtUp = await second.take(2);
  expect(numbersOf(caughtUp)).toEqual(numbersOf(whileAway));
  await hub.restart();
  expect(await second.closed).toBe(1001);

  const afterRestart = await crew.register();
  const third = hospital.subscribe(EVENTS, { after: caughtUp[1].cursor });
  expect(numbersOf(await third.take(1))).toEqual([afterRestart.number]);
  await third.close();
});

test('under concurrent writes, list-then-subscribe and polling each give every patient', async () => {
  const { crew, hospital } = await hub.region();
  const start = await hospital.cursor();
  const writing = Promise.all(
    Array.from({ length: 6 }, async () => {
      const made = [];
      while (made.length < 20) made.push(await crew.register());
      return made;
    }),
  );
  await until(async () => (await hospital.numbers()).length > 5);
  const { patients } = await hospital.query(
    '{ patients(first: 100) { nodes { number } eventCursor } }',
  );
  const live = hospital.subscribe(EVENTS, { after: patients.eventCursor });
  const all = numbersOf((await writing).flat()).sort();

  const polled = [];
  for (let after = start, more = true; more;) {
    const { nodes, pageInfo } = (await hospital.query(POLL, { after, first: 40 })).patientEvents;
    polled.push(...numbersOf(nodes));
    ({ endCursor: after, hasNextPage: more } = pageInfo);
  }
  expect(polled.toSorted()).toEqual(all);

  const followed = [];
  while (followed.at(-1) !== polled.at(-1)) followed.push(...numbersOf(await live.take(1)));
  expect(followed).toEqual(polled.slice(-followed.length));
  expect([...new Set([...numbersOf(patients.nodes), ...followed])].sort()).toEqual(all);
  await live.close();
});

test('a transaction that commits late is not skipped, and holds up nobody meanwhile', async () => {
  const { crew, hospital, area } = await hub.region();
  const live = hospital.subscribe(EVENTS, { after: await hospital.cursor() });
  const slow = hub.services.db.dataSource.createQueryRunner();
  await slow.startTransaction();
  const event = {
    feed: 'patients',
    kind: 'UPDATED',
    data: { patientNumber: 'late' },
    audience: [`area:${area}`],
  };
  await appendEvents(slow.manager, [event], hub.clock.now());

  const quick = await crew.register();
  const [{ cursor, patientNumber }] = await live.take(1);
  expect(patientNumber).toBe(quick.number);
  await slow.commitTransaction();
  await slow.release();
  expect(numbersOf(await live.take(1))).toEqual(['late']);
  expect(await hospital.eventsAfter(cursor)).toEqual(['UPDATED late']);
  await live.close();
});

test('events still arrive when every database connection is cut, and LISTEN comes back', async () => {
  const { crew, hospital } = await hub.region();
  const live = hospital.subscribe(EVENTS, { after: await hospital.cursor() });
  await crew.register();
  await live.take(1);
  const hubs =
    "FROM pg_stat_activity WHERE datname = current_database() AND application_name LIKE 'kyukyu-hub%'";
  const listeners = async () => (await hub.sql(`SELECT 1 ${hubs} AND query LIKE 'LISTEN%'`)).length;
  const processes = await until(listeners);
  await hub.sql(`SELECT pg_terminate_backend(pid, 5000) ${hubs}`);
  await until(async () => (await crew.fetch('/readyz')).ok);
  const { number } = await crew.register();
  expect(numbersOf(await live.take(1))).toEqual([number]);
  await until(async () => (await listeners()) === processes);
  await live.close();
});

test('a reader that stops reading is dropped, and resumes later', async () => {
  const { crew, hospital } = await hub.region();
  const after = await hospital.cursor();
  await until(() => hub.services.watchers.watchedKeys === 0);
  const socket = new WebSocket(`${hub.url.replace('http', 'ws')}/graphql`, 'graphql-transport-ws');
  await once(socket, 'open');
  socket.send(
    JSON.stringify({
      type: 'connection_init',
      payload: { authorization: `Bearer ${hospital.token}` },
    }),
  );
  await once(socket, 'message');
  socket.send(
    JSON.stringify({
      type: 'subscribe',
      id: '1',
      payload: { query: EVENTS, variables: { after } },
    }),
  );
  socket.pause();
  await until(() => hub.services.watchers.watchedKeys > 0);
  const { number } = await crew.register();
  await until(() => hub.services.watchers.watchedKeys === 0);
  socket.terminate();
  expect(await hospital.eventsAfter(after)).toEqual([`REGISTERED ${number}`]);
});

test('a subgraph that hangs costs its own fields, and the rest is answered', async () => {
  const { crew, hospital } = await hub.region();
  const { id } = await crew.register({ complaint: '胸痛' });
  const blocker = await connect(hub.databaseUrl);
  await blocker.query('BEGIN; LOCK hospitals.answers');
  const result = await hospital.send(
    `{ patient(id: "${id}") { complaint crew { name } answers { decision } } }`,
  );
  await blocker.end();
  expect(result.data.patient).toEqual({
    complaint: '胸痛',
    crew: { name: crew.name },
    answers: null,
  });
  expect(codeOf(result)).toBe('SUBGRAPH_TIMEOUT');
});

test('a cursor from a future that a restore undid is expired, even once the feed has passed it', async () => {
  const { crew, hospital } = await hub.region();
  await hub.stop();
  const backup = await createDatabase(hub.databaseUrl);
  await hub.start();
  await crew.register();
  const after = await hospital.cursor();

  hub.databaseUrl = backup;
  await hub.restart();
  expect(codeOf(await hospital.send(POLL, { after }))).toBe('CURSOR_EXPIRED');
  await crew.register();
  await crew.register();
  const live = hospital.subscribe(EVENTS, { after });
  expect(codeOf(await live.next())).toBe('CURSOR_EXPIRED');
  await live.close();
});

test('a cursor older than the feed is kept is expired, but a poller that keeps up never is', async () => {
  const [busy, quiet] = [await hub.region(), await hub.region()];
  const old = await quiet.hospital.cursor();
  let after = old;
  for (let round = 0; round < 3; round++) {
    await busy.crew.register();
    await busy.crew.register();
    const { nodes, pageInfo } = (await quiet.hospital.query(POLL, { after })).patientEvents;
    expect(nodes).toEqual([]);
    after = pageInfo.endCursor;
    await hub.pass(3 * DAY);
  }
  expect(codeOf(await quiet.hospital.send(POLL, { after: old }))).toBe('CURSOR_EXPIRED');
});

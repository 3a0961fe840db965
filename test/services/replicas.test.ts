import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { Client, codeOf, postForm } from '../support/client.ts';
import { useHub } from '../support/hub.ts';
import { freePort } from '../support/ports.ts';
import { loopback, useParts } from '../support/separate.ts';
import { until } from '../support/until.ts';

// The whole hub only sets the scene. In the parts beside it, heli and guidance never run.
const hub = useHub({ shape: 'whole' });
const parts = useParts(hub);
const at = (part, { token }) => new Client(part, token);
let places, gateway, replicas;

beforeAll(async () => {
  const [rest, ...ports] = [await freePort(), await freePort(), await freePort()];
  places = { directory: [rest], hospitals: [rest], messaging: [rest], patients: ports };
  gateway = await parts.start(['gateway'], places);
  await parts.start(['directory', 'hospitals', 'messaging'], places, { port: rest });
  replicas = [];
  for (const port of ports) replicas.push(await parts.start(['patients'], places, { port }));
});

test('with heli and guidance down, a crew places a patient and gets the rest of an answer', async () => {
  const { crew, hospital } = await hub.region();
  const patient = await at(gateway, crew).register();
  await at(gateway, hospital).answer(patient, 'ACCEPT');
  expect((await at(gateway, hospital).confirm(patient)).status).toBe('CONFIRMED');

  const { data, errors } = await at(gateway, crew).send(
    `{ patient(id: "${patient.id}") { destination { name } missions { id } incident { guidanceLogs { id } } } }`,
  );
  expect(data.patient).toEqual({
    destination: { name: hospital.name },
    missions: null,
    incident: { guidanceLogs: null },
  });
  const code = 'SUBGRAPH_UNAVAILABLE';
  expect(errors.map(({ message, extensions }) => [message, extensions]).sort()).toEqual([
    [expect.stringContaining('The guidance service'), { code, subgraph: 'guidance' }],
    [expect.stringContaining('The heli service'), { code, subgraph: 'heli' }],
  ]);
});

test('the request id and the language travel to a subgraph', async () => {
  const { crew } = await hub.region();
  const response = await at(gateway, crew).fetch('/graphql', {
    method: 'POST',
    headers: { 'content-type': 'application/json', 'accept-language': 'ja' },
    body: JSON.stringify({
      query: `mutation { one: patientRegister(input: {}) { patient { id } }
        two: patientRegister(input: {}) { patient { id } }
        refused: patientRegister(input: { vitals: { pulse: -1 } }) { userErrors { message } } }`,
    }),
  });
  const { one, two, refused } = (await response.json()).data;
  expect(one.patient.id).not.toBe(two.patient.id);
  expect(refused.userErrors[0].message).toContain('指定してください');
  expect(
    await hub.sql('SELECT action FROM platform.audit_entries WHERE request_id = $1', [
      response.headers.get('x-request-id'),
    ]),
  ).toEqual([{ action: 'patientRegister' }, { action: 'patientRegister' }]);
});

test('a refused write leaves no record between services', async () => {
  const { crew } = await hub.region();
  await at(gateway, crew).refusals('patientRegister', { estimatedAge: -1 });
  const records = 'SELECT key FROM platform.idempotency_records WHERE owner_id = $1';
  expect(await hub.sql(records, [crew.id])).toEqual([]);
});

test('a rolling restart fails no request, and a subscriber has every event once', async () => {
  const { crew, hospital } = await hub.region();
  const watched = gateway.services.watchers.watchedKeys;
  const live = at(gateway, hospital).subscribe('subscription { patientEvents { patientNumber } }');
  await until(() => gateway.services.watchers.watchedKeys > watched);
  const numbers = [];
  let restarting = true;
  const work = (async () => {
    while (restarting) numbers.push((await at(gateway, crew).register()).number);
  })();
  const restart = async () => {
    for (const [index, port] of places.patients.entries()) {
      const before = numbers.length;
      await until(() => numbers.length > before + 1);
      await replicas[index].stop();
      replicas[index] = await parts.start(['patients'], places, { port });
    }
  };
  await Promise.all([work, restart().finally(() => (restarting = false))]);
  numbers.push((await at(gateway, crew).register()).number);
  expect((await live.take(numbers.length)).map((event) => event.patientNumber)).toEqual(numbers);
  await live.close();
});

describe('beside a replica that misbehaves', () => {
  let behave, calls, other;
  const faulty = createServer(async (request, response) => {
    if (request.method !== 'POST') return void response.writeHead(503).end();
    calls++;
    await behave(request, await text(request));
  });
  beforeAll(() => once(faulty.listen(0, '127.0.0.1'), 'listening'));
  beforeEach(async () => {
    calls = 0;
    const patients = [faulty.address().port, places.patients[0]];
    other = await parts.start(['gateway'], { ...places, patients }, { subgraphTimeoutSeconds: 4 });
  });
  afterEach(() => other.stop());
  afterAll(() => faulty.close().closeAllConnections());

  test('a write without a key, whose answer is lost, is made once', async () => {
    behave = async ({ url, headers: { authorization }, socket }, body) => {
      const options = { method: 'POST', headers: { authorization }, body };
      await (await fetch(loopback(places.patients[1]) + url, options)).text();
      socket.destroy();
    };
    const { crew } = await hub.region();
    const { number } = await at(other, crew).register();
    expect(calls).toBe(1);
    expect(await crew.numbers()).toEqual([number]);
  });

  test('a write that was refused when repeated is not made by its first attempt, arriving late', async () => {
    let late;
    behave = ({ url, headers: { authorization }, socket }, body) => {
      const options = { method: 'POST', headers: { authorization }, body };
      late = () => fetch(loopback(places.patients[1]) + url, options);
      socket.destroy();
    };
    const { crew } = await hub.region();
    const input = { areaCodes: ['4701'] };
    expect(await at(other, crew).refusals('patientRegister', input)).toEqual([
      'NOT_FOUND areaCodes',
    ]);
    await hub.admin.mutate('medicalAreaCreate', { code: '4701', name: 'Invented' });
    expect(await (await late()).text()).toContain('NOT_FOUND');
    expect(await crew.numbers()).toEqual([]);
  });

  test('one that hangs costs one timeout, and is passed over until it is ready', async () => {
    behave = () => undefined;
    const caller = at(other, (await hub.region()).crew);
    expect(codeOf(await caller.send('{ patients { eventCursor } }'))).toBe('SUBGRAPH_TIMEOUT');
    for (let n = 0; n < 4; n++) expect(await caller.numbers()).toEqual([]);
    expect(calls).toBe(1);
  });
});

test('two gateways share a rate limit and a revocation, and one that stops says so first', async () => {
  const settings = { requestsPerMinute: 100 };
  const first = await parts.start(['gateway'], places, settings);
  const second = await parts.start(['gateway'], places, { ...settings, drainSeconds: 2 });
  const { crew, hospital } = await hub.region();
  let admitted = 0;
  for (let n = 0; n < 130; n++) {
    const { status } = await at(n % 3 ? first : second, crew).send('{ __typename }');
    if (status === 200) admitted++;
  }
  expect(admitted).toBeGreaterThanOrEqual(100);
  expect(admitted).toBeLessThanOrEqual(110);

  const socket = at(second, hospital).socket();
  expect(await socket.run('{ __typename }').next()).toEqual({ data: { __typename: 'Query' } });
  await postForm(first, '/oauth/revoke', { token: hospital.token });
  expect(await socket.closed).toBe(4403);
  expect((await at(second, hospital).send('{ __typename }')).status).toBe(401);

  const stopped = second.stop();
  const answers = await Promise.all([
    fetch(`${second.url}/readyz`),
    at(second, hub.admin).send('{ __typename }'),
  ]);
  expect(answers.map(({ status }) => status)).toEqual([503, 200]);
  await stopped;
});

test('of two workers one leads, and the other takes over', async () => {
  const workers = [await parts.start(['worker'], places), await parts.start(['worker'], places)];
  for (const worker of workers) await worker.startWork();
  expect(workers.map((worker) => worker.leads())).toEqual([true, false]);
  const { crew, hospital } = await hub.region();
  const notices = async () =>
    (await hospital.query('{ notices { nodes { patientNumber } } }')).notices.nodes;
  const first = await crew.register();
  await until(async () => (await notices()).length === 1);

  await workers[0].stop();
  const second = await crew.register();
  await until(async () => (await notices()).length > 1);
  expect((await notices()).map(({ patientNumber }) => patientNumber).sort()).toEqual(
    [first.number, second.number].sort(),
  );

  const leader = `SELECT pid FROM pg_stat_activity JOIN pg_locks USING (pid) WHERE locktype = 'advisory'
    AND application_name = 'kyukyu-hub lead' AND datname = current_database()`;
  const [{ pid }] = await hub.sql(leader);
  await hub.sql('SELECT pg_terminate_backend($1)', [pid]);
  await until(async () => (await hub.sql(leader)).some((row) => row.pid !== pid));
  await crew.register();
  await until(async () => (await notices()).length === 3);
});

import { once } from 'node:events';
import { request } from 'node:http';
import {
  getIntrospectionQuery,
  isEnumType,
  isIntrospectionType,
  isSpecifiedScalarType,
} from 'graphql';
import { auditServer } from 'graphql-http';
import WebSocket from 'ws';
import { Client, codeOf } from '../support/client.ts';
import { TestHub, useHub } from '../support/hub.ts';
import { publicSchema } from '../support/operations.ts';

const hub = useHub();
let crew;
beforeAll(async () => ({ crew } = await hub.region()));

const repeat = (count, write) => Array.from({ length: count }, (_, n) => write(n)).join(' ');

test('the graphql-http audit finds no error', async () => {
  const results = await auditServer({
    url: `${hub.url}/graphql`,
    fetchFn: (url, options) => crew.fetch(url, options),
  });
  expect(results.length).toBeGreaterThan(50);
  expect(
    results
      .filter(({ status }) => status === 'error')
      .map(({ name, reason }) => `${name}: ${reason}`),
  ).toEqual([]);
});

test('the schema can be introspected, and everything in it is described', async () => {
  const { __schema } = await crew.query(
    getIntrospectionQuery({ inputValueDeprecation: true, specifiedByUrl: true }),
  );
  expect(__schema.types.map(({ name }) => name)).toContain('Patient');
  const own = Object.values(publicSchema.getTypeMap()).filter(
    (type) => !isIntrospectionType(type) && !isSpecifiedScalarType(type),
  );
  const bare = own.flatMap((type) =>
    [
      ...(/^(Query|Mutation|Subscription)$/.test(type.name) ? [] : [type]),
      ...(isEnumType(type) ? type.getValues() : Object.values(type.getFields?.() ?? {})),
    ]
      .filter(({ description }) => !description)
      .map(({ name }) => `${type.name}.${name}`),
  );
  expect(bare).toEqual([]);
});

test.each([
  [
    'QUERY_TOO_DEEP',
    `{ patient(id: "x") { ${'incident { patients { nodes { '.repeat(7)} id ${'} } }'.repeat(7)} } }`,
  ],
  ['QUERY_TOO_DEEP', `{ patient(id: ${'['.repeat(7000)}${']'.repeat(7000)}) { id } }`],
  [
    'QUERY_TOO_COSTLY',
    '{ patients(first: 100) { nodes { incident { patients(first: 100) { nodes { history { nodes { at } } } } } } } }',
  ],
  [
    'QUERY_TOO_COSTLY',
    'query ($n: Int) { medicalAreas(first: $n) { nodes { memberHospitals { area { memberHospitals { area { name } } } } } } }',
  ],
  ['QUERY_TOO_COSTLY', `{ ${repeat(6, (n) => `s${n}: __schema { types { name } }`)} }`],
  ['TOO_MANY_ALIASES', `{ ${repeat(101, (n) => `v${n}: viewer { role }`)} }`],
  ['QUERY_TOO_REPETITIVE', `{ ${repeat(5000, () => '__typename')} }`],
  [
    'QUERY_TOO_LARGE',
    `{ ...F0 } ${repeat(30, (n) => `fragment F${n} on Query { ...F${n + 1} ...F${n + 1} }`)}`,
  ],
  ['GRAPHQL_PARSE_FAILED', `{ patientsByIds(ids: [${repeat(20_000, () => '1')}]) { id } }`],
  [
    'GRAPHQL_VALIDATION_FAILED',
    '{ ...A } fragment A on Query { ...B } fragment B on Query { ...A }',
  ],
  ['OPERATION_NOT_FOUND', 'query A { __typename } query B { __typename }'],
  [
    'NUMBER_TOO_LARGE',
    'mutation { patientRegister(input: { vitals: { temperature: 1e999 } }) { __typename } }',
  ],
  [
    'SUBSCRIPTION_CONDITIONAL',
    'subscription ($on: Boolean!) { patientEvents @include(if: $on) { kind } }',
  ],
  [
    'MUTATION_REPEATED',
    'mutation { a: incidentOpen(input: {}) { __typename } a: incidentOpen(input: {}) @skip(if: false) { __typename } }',
  ],
  ['WEBSOCKET_REQUIRED', 'subscription { patientEvents { kind } }'],
])('%s is refused before any subgraph is asked (case %#)', async (code, query) => {
  let result;
  const statements = await hub.statementsOf(async () => (result = await crew.send(query)));
  expect([result.status, codeOf(result)]).toEqual([400, code]);
  expect(statements).toEqual([expect.stringContaining('platform.sessions')]);
});

test('the limits hold for GET too, and for deeply nested variables', async () => {
  const query = encodeURIComponent('{ viewer { crew { id: name } } }');
  expect(codeOf(await (await crew.fetch(`/graphql?query=${query}`)).json())).toBe('ALIAS_RESERVED');
  expect(await (await crew.fetch('/graphql?query={viewer{role}}')).json()).toEqual({
    data: { viewer: { role: 'CREW' } },
  });
  const nested = JSON.parse(`${'['.repeat(50)}${']'.repeat(50)}`);
  expect(
    codeOf(
      await crew.send('query ($at: DateTime) { auditEntries(since: $at) { __typename } }', {
        at: nested,
      }),
    ),
  ).toBe('QUERY_TOO_DEEP');
});

test.each([
  ['broken', '{"email":', 'INVALID_JSON'],
  ['not UTF-8', Buffer.from('{"email":"\x8b\xb9"}', 'latin1'), 'INVALID_TEXT'],
  ['nested 8,000 deep', '['.repeat(8000) + ']'.repeat(8000), 'INVALID_VALUE'],
])('outside the graph, JSON that is %s gets a clear error', async (_, body, code) => {
  const headers = { origin: hub.url };
  const response = await fetch(`${hub.url}/session/password`, { method: 'POST', headers, body });
  expect([response.status, (await response.json()).code]).toEqual([400, code]);
});

test.each([
  ['broken JSON', '{"query":', 'application/json', 400, 'INVALID_JSON'],
  [
    'bytes that are not UTF-8',
    Buffer.from('{"query":"\x8b\xb9"}', 'latin1'),
    'application/json',
    400,
    'INVALID_TEXT',
  ],
  ['a form', 'query=x', 'application/x-www-form-urlencoded', 415, 'INVALID_JSON'],
  ['a batch', '[{"query":"{__typename}"}]', 'application/json', 400, 'BAD_REQUEST'],
  ['null', 'null', 'application/json', 400, 'BAD_REQUEST'],
  [
    'a NUL in the query',
    JSON.stringify({ query: '{ viewer\0 }' }),
    'application/json',
    400,
    'GRAPHQL_PARSE_FAILED',
  ],
  [
    'more than 1 MiB',
    JSON.stringify({ query: ' '.repeat(5_000_000) }),
    'application/json',
    413,
    'BODY_TOO_LARGE',
  ],
])('a body of %s gets a clear error and no stack', async (_, body, type, status, code) => {
  const response = await crew.fetch('/graphql', {
    method: 'POST',
    body,
    headers: { 'content-type': type },
  });
  const text = await response.text();
  expect([response.status, codeOf(JSON.parse(text))]).toEqual([status, code]);
  expect(text).not.toMatch(/stack|node_modules|\.ts:/);
});

test('a small page in a variable is costed as small, and a null where none may stand is refused', async () => {
  const nested =
    'query ($n: Int) { incidents(first: $n) { nodes { patients(first: $n) { nodes { vitals { id pulse spo2 } } } } } }';
  expect([
    codeOf(await crew.send(nested, { n: 5 })),
    codeOf(await crew.send(nested, { n: 100 })),
  ]).toEqual([undefined, 'QUERY_TOO_COSTLY']);
  expect(
    codeOf(await crew.send('query ($id: ID = "x") { patient(id: $id) { id } }', { id: null })),
  ).toBe('VARIABLE_NULL');
});

test('a variable that is left out of an input object leaves its field alone', async () => {
  const { id } = await crew.register({
    allergies: '卵',
    cardiacArrest: true,
    identity: { name: '架空 太郎' },
  });
  const correction = `mutation ($id: ID!, $c: String, $a: String, $i: IdentityInput, $arrest: Boolean) {
    patientUpdate(input: { patientId: $id, complaint: $c, allergies: $a, identity: $i, cardiacArrest: $arrest }) {
      patient { complaint allergies cardiacArrest identity { name } }
    }
  }`;
  expect((await crew.query(correction, { id, c: '胸痛' })).patientUpdate.patient).toEqual({
    complaint: '胸痛',
    allergies: '卵',
    cardiacArrest: true,
    identity: { name: '架空 太郎' },
  });
});

test('a fragment that is skipped in one place still gives its fields in another', async () => {
  const { id } = await crew.register({ vitals: { pulse: 70, spo2: 98, jcs: 0 } });
  const query = `query ($id: ID!, $no: Boolean!, $yes: Boolean!) {
    patient(id: $id) { latestVitals { id ...V @include(if: $no) } vitals { ...V } ...P @include(if: $no) ...P @include(if: $yes) }
  } fragment V on Vitals { pulse spo2 jcs } fragment P on Patient { status }`;
  expect((await crew.query(query, { id, no: false, yes: true })).patient).toMatchObject({
    vitals: [{ pulse: 70, spo2: 98, jcs: 0 }],
    status: 'COORDINATING',
  });
});

test('a forbidden mutation does not hide the results of those beside it', async () => {
  const register = 'patientRegister(input: {}) { patient { status } }';
  const result = await crew.send(
    `mutation { a: ${register} b: patientConfirm(input: { patientId: "x" }) { __typename } c: ${register} }`,
  );
  const registered = { patient: { status: 'COORDINATING' } };
  expect([result.data, codeOf(result)]).toEqual([
    { a: registered, b: null, c: registered },
    'FORBIDDEN',
  ]);
});

test('a client that offers to upgrade to HTTP/2 is answered over HTTP/1.1', async () => {
  const headers = {
    authorization: `Bearer ${crew.token}`,
    'content-type': 'application/json',
    connection: 'Upgrade',
    upgrade: 'h2c',
  };
  const [response] = await once(
    request(`${hub.url}/graphql`, { method: 'POST', headers }).end('{"query":"{ __typename }"}'),
    'response',
  );
  expect(JSON.parse((await response.toArray()).join(''))).toEqual({
    data: { __typename: 'Query' },
  });
});

test.each([
  [{ type: 'next', id: '1', payload: {} }],
  [{ type: 'subscribe', id: 'あ'.repeat(100), payload: { query: '{ __typename }' } }],
])('a socket message that no client should send is a bad request (case %#)', async (message) => {
  const socket = new WebSocket(`${hub.url.replace('http', 'ws')}/graphql`, 'graphql-transport-ws');
  await once(socket, 'open');
  socket.send(JSON.stringify(message));
  expect((await once(socket, 'close'))[0]).toBe(4400);
});

test('unknown and malformed URLs get a code and a message', async () => {
  for (const [path, status, code] of [
    ['/nowhere', 404, 'NOT_FOUND'],
    ['/attachments/%E0%A4%A', 400, 'BAD_REQUEST'],
    ['/attachments/%00', 404, 'NOT_FOUND'],
  ]) {
    const response = await crew.fetch(path);
    expect([response.status, await response.json()]).toEqual([
      status,
      { code, message: expect.any(String) },
    ]);
  }
});

test('a browser gets an explorer that loads nothing from elsewhere, and anyone else 401', async () => {
  const page = await fetch(`${hub.url}/graphql`, { headers: { accept: 'text/html' } });
  expect(page.headers.get('content-security-policy')).toContain("default-src 'self'");
  const addresses = [...(await page.text()).matchAll(/(?:src|href)="(?!data:)([^"]+)"/g)].map(
    ([, address]) => new URL(address, page.url),
  );
  expect(addresses.map(({ origin }) => origin)).toEqual([hub.url, hub.url]);
  for (const address of addresses)
    expect((await (await fetch(address)).text()).includes('graphiql')).toBe(true);
  expect((await fetch(`${hub.url}/graphql`)).status).toBe(401);
  expect([
    (await fetch(`${hub.url}/healthz`)).status,
    (await fetch(`${hub.url}/readyz`)).status,
  ]).toEqual([200, 200]);
});

test('a caller past the rate is refused with a time to wait, and others are not', async () => {
  const strict = new TestHub({ KYUKYU_REQUESTS_PER_MINUTE: '20' });
  await strict.start();
  try {
    const { crew: hasty, hospital } = await strict.region();
    const statuses = async (caller) =>
      (await Promise.all(Array.from({ length: 25 }, () => caller.send('{ __typename }')))).map(
        ({ status }) => status,
      );
    expect((await statuses(hasty)).sort()).toEqual([...Array(20).fill(200), ...Array(5).fill(429)]);
    expect(
      Number((await hasty.fetch('/graphql?query={__typename}')).headers.get('retry-after')),
    ).toBeGreaterThan(0);
    const live = hasty.subscribe('{ __typename }');
    expect(codeOf(await live.next())).toBe('RATE_LIMITED');
    await live.close();
    expect(await statuses(new Client(strict, 'kht_guess'))).toContain(429);
    expect((await hospital.send('{ __typename }')).status).toBe(200);
  } finally {
    await strict.stop();
  }
});

test('Apollo’s telemetry is switched off by the hub itself', async () => {
  const { constructor } = await import('@apollo/gateway').then(
    ({ ApolloGateway }) => ApolloGateway.prototype,
  );
  expect(constructor.toString()).toContain('APOLLO_TELEMETRY_DISABLED');
  // Apollo also takes "1", so nothing is sent even if the hub were to leave this as it is.
  process.env.APOLLO_TELEMETRY_DISABLED = '1';
  await hub.restart();
  expect(process.env.APOLLO_TELEMETRY_DISABLED).toBe('true');
});

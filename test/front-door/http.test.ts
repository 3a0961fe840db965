import {
  getIntrospectionQuery,
  isEnumType,
  isIntrospectionType,
  isSpecifiedScalarType,
} from 'graphql';
import { auditServer } from 'graphql-http';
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

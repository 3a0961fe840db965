import { randomBytes } from 'node:crypto';
import { SignJWT } from 'jose';
import { serviceActor } from '../../platform/access/actor.ts';
import { authenticate, openSession } from '../../platform/access/sessions.ts';
import { DAY } from '../../platform/clock.ts';
import { Keyring } from '../../platform/keyring.ts';
import { Client, codeOf, postForm } from '../support/client.ts';
import { IDENTITY, useHub } from '../support/hub.ts';
import { useParts } from '../support/separate.ts';

const hub = useHub({ shape: 'whole' });
const parts = useParts(hub);
let patients, heli, crew, hospital, patient;
const at = (part, { token }) => new Client(part, token);

beforeAll(async () => {
  patients = await parts.start(['patients']);
  heli = await parts.start(['heli'], { patients: [new URL(patients.url).port] });
  ({ crew, hospital } = await hub.region());
  patient = await crew.register({ identity: IDENTITY, complaint: '胸痛' });
});

const entities = (caller, type, representations, selection) =>
  caller.send(
    `query ($r: [_Any!]!) { _entities(representations: $r) { ... on ${type} { ${selection} } } }`,
    { r: representations.map((each) => ({ __typename: type, ...each })) },
  );

describe('to another router', () => {
  test('a subgraph serves federation with the rights of the token', async () => {
    const read = async (caller) =>
      (await entities(at(patients, caller), 'Patient', [{ id: patient.id }], 'identity { name }'))
        .data._entities;
    expect(await read(crew)).toEqual([{ identity: { name: IDENTITY.name } }]);
    expect(await read(hospital)).toEqual([{ identity: null }]);
    expect(await read((await hub.region()).crew)).toEqual([null]);
    const { _service } = await at(patients, crew).query('{ _service { sdl } }');
    expect(_service.sdl).toContain('@key(fields: "id")');
  });

  test('no token and a SMART token are refused, over HTTP and on a socket', async () => {
    const emr = await authenticate(hub.services, (await hub.client('EMR', hospital.id)).token);
    const smart = { ...emr, scopes: ['system/*.read'] };
    const token = await openSession(hub.services.db, smart, new Date(hub.time + DAY));
    for (const [given, code] of [
      [undefined, 'UNAUTHENTICATED'],
      [token, 'SMART_TOKEN'],
    ]) {
      const caller = new Client(patients, given);
      expect(codeOf(await caller.send('{ __typename }'))).toBe(code);
      expect(await caller.socket().closed).toBe(4401);
    }
  });

  test('a subscription is served until its token is revoked', async () => {
    const ward = await hub.user('HOSPITAL', hospital.id);
    const live = at(patients, ward).subscribe(
      'subscription ($after: String) { patientEvents(after: $after) { patient { id crew { id } } } }',
      { after: await ward.cursor() },
    );
    const { id } = await crew.register();
    expect(await live.take(1)).toEqual([{ patient: { id, crew: { id: crew.id } } }]);
    await postForm(hub, '/oauth/revoke', { token: ward.token });
    expect(await live.closed).toBe(4401);
  });

  test('a representation is a key, of a type that the subgraph resolves, and nothing more', async () => {
    const caller = at(heli, crew);
    const { id } = patient;
    for (const [type, given] of [
      ['Mission', { id }],
      ['Mission', { patientIds: [id], incidentIds: [] }],
      ['Patient', { id, more: 1 }],
      ['Patient', { id: { not: 'text' } }],
      ['Patient', { id: [id] }],
      ['Patient', {}],
    ]) {
      const answer = await entities(caller, type, [given], '__typename');
      expect(codeOf(answer)).toBe('REPRESENTATION_INVALID');
    }
    for (const patientIds of [id, Array(101).fill(id)]) {
      const given = [{ patientIds, incidentIds: [] }];
      const answer = await entities(at(patients, crew), 'Mission', given, '__typename');
      expect(codeOf(answer)).toBe('REPRESENTATION_INVALID');
    }
    const inline = `{ ...F } fragment F on Query {
      _entities(representations: { __typename: "Mission", id: "${id}" }) { __typename } }`;
    const byDefault = `query ($r: [_Any!] = [{ __typename: "Mission", id: "${id}" }]) {
      _entities(representations: $r) { __typename } }`;
    const withinKey = `query ($t: _Any = "Mission") {
      _entities(representations: [{ __typename: $t, id: "${id}" }]) { __typename } }`;
    for (const query of [inline, byDefault, withinKey])
      expect(codeOf(await caller.send(query))).toBe('REPRESENTATION_INVALID');
    expect((await entities(caller, 'Patient', [{ id }], 'missions { id }')).data).toEqual({
      _entities: [{ missions: [] }],
    });
  });

  test('a bad body gets the answer that the front door gives', async () => {
    const query = `mutation ($input: PatientRegisterInput!) {
      patientRegister(input: $input) { userErrors { code field } } }`;
    const deep = '['.repeat(100_000) + ']'.repeat(100_000);
    for (const [body, code, type = 'application/json'] of [
      ['{"query":', 'INVALID_JSON'],
      ['{"query":"{ __typename }"}', 'INVALID_JSON', 'text/plain'],
      [Buffer.from('{"query":"\x8b\xb9"}', 'latin1'), 'INVALID_TEXT'],
      [JSON.stringify({ query, variables: { input: { complaint: '\0' } } }), 'INVALID_TEXT'],
      [`{"query":"{ __typename }","variables":{"deep":${deep}}}`, 'QUERY_TOO_DEEP'],
    ]) {
      const options = { method: 'POST', headers: { 'content-type': type }, body };
      const own = await at(patients, crew).fetch('/graphql', options);
      const front = await crew.fetch('/graphql', options);
      const answer = await own.json();
      expect([own.status, answer]).toEqual([front.status, await front.json()]);
      expect(JSON.stringify(answer)).toContain(`"code":"${code}"`);
    }
  });

  test("the front door's limits apply", async () => {
    const caller = at(patients, crew);
    const refusals = {
      [`{ patient(id: "${patient.id}") { id: complaint } }`]: 'ALIAS_RESERVED',
      '{ patient': 'GRAPHQL_PARSE_FAILED',
      '{ hospitals { nodes { id } } }': 'GRAPHQL_VALIDATION_FAILED',
      'query ($id: ID!) { patient(id: $id) { id } }': 'BAD_USER_INPUT',
      'subscription { patientEvents { kind } }': 'WEBSOCKET_REQUIRED',
    };
    for (const [query, code] of Object.entries(refusals))
      expect(codeOf(await caller.send(query))).toBe(code);
    const many = Array(5000).fill({ id: patient.id });
    const costly = await entities(caller, 'Patient', many, 'history { nodes { version } }');
    expect(codeOf(costly)).toBe('QUERY_TOO_COSTLY');
  });
});

describe("to the hub's own processes", () => {
  function assertion({ keyring = hub.services.keyring, audience = 'patients', ends = '30s' } = {}) {
    const [[kid]] = hub.services.keyring.signingKeys;
    const [[, key]] = keyring.signingKeys;
    return new SignJWT({ actor: serviceActor })
      .setProtectedHeader({ alg: 'HS256', typ: 'kyukyu-hub-caller+jwt', kid })
      .setAudience(audience)
      .setExpirationTime(ends)
      .sign(key);
  }
  const call = (token, query = '{ __typename }') =>
    new Client(patients, token).fetch('/calls/patients', {
      method: 'POST',
      body: JSON.stringify({ query }),
    });

  test('only a fresh assertion under our key, for this subgraph, is believed', async () => {
    expect((await call(await assertion())).status).toBe(200);
    for (const token of [
      undefined,
      crew.token,
      await assertion({ audience: 'heli' }),
      await assertion({ ends: '2 minutes ago' }),
      await assertion({ keyring: new Keyring([randomBytes(32)]) }),
    ])
      expect((await call(token)).status).toBe(401);
  });

  test('an assertion is no token at /graphql', async () => {
    for (const door of [patients, hub]) {
      const answer = await new Client(door, await assertion()).send('{ __typename }');
      expect(codeOf(answer)).toBe('UNAUTHENTICATED');
    }
  });

  test('a field from a later release is an error, not a silent null', async () => {
    const response = await call(await assertion(), '{ notYet }');
    expect(codeOf(await response.json())).toBe('GRAPHQL_VALIDATION_FAILED');
  });
});

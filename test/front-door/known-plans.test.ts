// Apollo's own executor is the reference for the plans that the gateway compiles.
import { subgraphs } from '../../cli/parts.ts';
import { graphOf, startApollo } from '../../gateway/apollo.ts';
import { supergraphSdlOf } from '../../gateway/composition.ts';
import { authenticate } from '../../platform/access/sessions.ts';
import { LocalEndpoint } from '../../platform/graph/endpoint.ts';
import { codeOf } from '../support/client.ts';
import { IDENTITY, useHub } from '../support/hub.ts';

const hub = useHub();
let gateway, region, caller, patient, faults;

beforeAll(async () => {
  region = await hub.region({ hospitals: 2 });
  const { crew, hospital, hospitals } = region;
  await crew.register();
  patient = await crew.register({ identity: IDENTITY, vitals: { pulse: 70 } });
  for (const each of hospitals) await each.answer(patient, 'ACCEPT');
  await hospital.confirm(patient);
  const actor = await authenticate(hub.services, hospital.token);
  caller = { actor, language: 'en', requestId: 'one' };

  const endpoints = subgraphs.map((subgraph) => {
    const local = new LocalEndpoint(subgraph, hub.services);
    const execute = async (...call) => {
      const result = await local.execute(...call);
      return faults[local.name]?.(result) ?? result;
    };
    return { name: local.name, typeDefs: local.typeDefs, execute };
  });
  const byName = new Map(endpoints.map((endpoint) => [endpoint.name, endpoint]));
  gateway = await startApollo(await supergraphSdlOf(endpoints), byName, hub.services);
});
beforeEach(() => void (faults = {}));
afterAll(() => gateway.apollo.stop());

const throughApollo = (operation) =>
  graphOf(gateway.apollo, { run: () => undefined }).execute(caller, operation);

async function sameByBoth(query, variables?, operationName?) {
  const operation = { query, variables, operationName };
  const { data, errors } = await throughApollo(operation);
  const planned = await gateway.plans.run(caller, operation);
  // As text, because the order of fields counts.
  expect(JSON.stringify(planned.data)).toBe(JSON.stringify(data));
  expect(planned.errors).toEqual(errors);
  return planned;
}

const BOARD = `{ patients { nodes {
  answers { decision hospital { name } } number crew { name } identity { name } areas { name } destination { name }
} } }`;

test.each([
  BOARD,
  '{ __typename viewer { hospital { __typename name } } patients { nodes { __typename } } }',
  '{ patients { edges { node { constructor: number toString: crew { valueOf: name } } } } }',
  `{ patients { nodes { ...A crew { id } ... { answers { decision } } ...B } } }
   fragment A on Patient { crew { name } answers { hospital { name } } }
   fragment B on Patient { number crew { fireDepartment { name } } answers { hospital { area { name } } } }`,
  '{ one: patients(first: 1) { nodes { crew { name } } } none: patients(first: 0) { nodes { crew { name } } } }',
  '{ patient(id: "nobody") { answers { decision } } }',
])('a known plan answers as Apollo does: %s', async (query) => {
  expect((await sameByBoth(query)).errors).toBeUndefined();
});

test('it takes variables, their defaults and the chosen operation', async () => {
  const query = `query A($first: Int = 1) { patients(first: $first) { nodes { number } } }
    query B($id: ID!) { patient(id: $id) { identity { name } } }`;
  expect((await sameByBoth(query, {}, 'A')).data.patients.nodes).toHaveLength(1);
  expect((await sameByBoth(query, { first: 2 }, 'A')).data.patients.nodes).toHaveLength(2);
  const { data } = await sameByBoth(query, { id: patient.id }, 'B');
  expect(data.patient.identity.name).toBe(IDENTITY.name);
  expect(gateway.plans.run(caller, { query, operationName: 'B' })).toBeUndefined();
});

const failure = { message: 'Failed', extensions: { code: 'SUBGRAPH_UNAVAILABLE' } };
const failLast = ({ data: { _entities } }) => ({
  data: { _entities: _entities.with(-1, null) },
  errors: [{ ...failure, path: ['_entities', _entities.length - 1, 'answers'] }],
});

test.each([
  ['the first subgraph is down', { patients: () => ({ errors: [failure] }) }],
  ['a later subgraph is down', { directory: () => ({ errors: [failure] }) }],
  ['one entity fails', { directory: failLast }],
  ['a call throws', { directory: () => Promise.reject(new Error('A secret')) }],
])('it gives the same errors and nulls when %s', async (_, given) => {
  faults = given;
  const { errors } = await sameByBoth(BOARD);
  expect(errors).toHaveLength(1);
  expect(errors[0].message).not.toContain('secret');
  await sameByBoth('{ patients { nodes { constructor: crew { constructor: name } } } }');
});

test('an enum value from a later release is passed on or is an error, never a silent null', async () => {
  faults = { patients: () => ({ data: { patientEvent: { kind: 'NOT_YET' } } }) };
  const query = '{ patientEvent(cursor: "") { kind } }';
  expect(codeOf(await throughApollo({ query }))).toBe('INTERNAL_SERVER_ERROR');
  expect(await gateway.plans.run(caller, { query })).toEqual({
    data: { patientEvent: { kind: 'NOT_YET' } },
  });
});

test('it refuses a field at the same paths', async () => {
  const { errors } = await sameByBoth('{ patients { nodes { anonymousComplaint } } }');
  expect(errors.map(({ path }) => path[2])).toEqual([0, 1]);
});

test.each([
  '{ patients { nodes { number crew @skip(if: true) { name } } } }',
  '{ __schema { queryType { name } } patients { nodes { number } } }',
])('%s is left to Apollo', async (query) => {
  expect((await throughApollo({ query })).errors).toBeUndefined();
  expect(gateway.plans.run(caller, { query })).toBeUndefined();
});

test('callers who share a plan and its statements each get their own answer and audit entry', async () => {
  const stranger = (await hub.region()).hospital;
  const callers = [region.crew, ...region.hospitals, stranger, region.dispatcher];
  const read = (each) => each.patient(patient, 'identity { name }');
  await read(region.crew);
  const [{ last }] = await hub.sql('SELECT max(serial) AS last FROM platform.audit_entries');
  const named = { identity: { name: IDENTITY.name } };
  expect(await Promise.all(callers.map(read))).toEqual([named, named, null, null, named]);
  const entries = await hub.sql(
    'SELECT action, role, subject_ids FROM platform.audit_entries WHERE serial > $1 ORDER BY role',
    [last],
  );
  expect(entries).toEqual(
    ['CREW', 'DISPATCHER', 'HOSPITAL'].map((role) => ({
      action: 'identityRead',
      role,
      subject_ids: [patient.id],
    })),
  );
});

test('an operation that was let in is measured again with a larger page', async () => {
  const query = `query ($first: Int) { incidents(first: $first) { nodes { patients(first: $first) {
    nodes { answers { id version hospital { id name } } } } } } }`;
  expect((await region.dispatcher.send(query, { first: 1 })).errors).toBeUndefined();
  expect(codeOf(await region.dispatcher.send(query, { first: 100 }))).toBe('QUERY_TOO_COSTLY');
});

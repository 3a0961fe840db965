import { getStatus } from '@medplum/core';
import { FhirRouter, MemoryRepository } from '@medplum/fhir-router';
import { DAY, HOUR, MINUTE, SECOND } from '../../platform/clock.ts';
import { dump } from '../support/database.ts';
import { faultsOf, fullPatient, resourcesIn } from '../support/fhir.ts';
import { IDENTITY, useHub } from '../support/hub.ts';
import { never, useReceivers } from '../support/receiver.ts';
import { until } from '../support/until.ts';

const hub = useHub({
  work: true,
  KYUKYU_OUTBOUND_ALLOW_LIST: 'http://127.0.0.1:*',
  KYUKYU_OUTBOUND_TIMEOUT_SECONDS: '4',
});
const receiver = useReceivers();

/** A hospital whose EMR is Medplum's FHIR router. `strict` switches on its limits for transactions. */
async function setting(credentials = { bearerToken: 'emr-secret' }, strict = false) {
  const region = await hub.region();
  const [router, repository] = [new FhirRouter(), new MemoryRepository()];
  async function medplum({ method, url, body, headers = {} }) {
    const request = {
      method,
      url: url.replace(/^\/r4\/?/, '/'),
      pathname: '',
      params: {},
      query: {},
      headers,
      body: body ? JSON.parse(body) : {},
    };
    const [outcome, resource] = await router.handleRequest(
      { ...request, config: { transactions: strict } },
      repository,
    );
    return { status: getStatus(outcome), json: resource ?? outcome };
  }
  const server = await receiver(medplum);
  const emr = await hub.client('EMR', region.hospital.id);
  await emr.mutate('fhirEndpointSet', { url: `${server.url}/r4/`, ...credentials });
  async function confirmed(input?) {
    const patient = await region.crew.register(input);
    await region.hospital.confirm(patient);
    return patient;
  }
  return {
    ...region,
    server,
    emr,
    medplum,
    confirmed,
    held: async (resourceType) =>
      resourcesIn(await repository.search({ resourceType, count: 1000 })),
    transactions: () => server.requests.filter(({ method }) => method === 'POST'),
    async latest() {
      await hub.settled();
      const { deliveries } = await emr.query(
        '{ deliveries(channel: FHIR, first: 1) { nodes { id state attempts remark nextAttemptAt } } }',
      );
      return deliveries.nodes[0];
    },
  };
}

// A delivery left waiting would go on knocking at a port that a later test may be given.
afterEach(() => hub.sql('DELETE FROM messaging.fhir_endpoints'));

test('a confirmed patient arrives whole and linked, and nothing arrives before that', async () => {
  const own = await setting();
  const { crew, held, latest, transactions, server } = own;
  await crew.register();
  expect([await latest(), server.requests]).toEqual([undefined, []]);

  await fullPatient(own);
  expect(await latest()).toMatchObject({ state: 'DELIVERED', attempts: 1 });
  expect(transactions().map(({ headers }) => headers.authorization)).toEqual(['Bearer emr-secret']);
  expect(faultsOf(JSON.parse(transactions()[0].body))).toEqual([]);
  const [[patient], [encounter], [document], observations] = await Promise.all(
    ['Patient', 'Encounter', 'DocumentReference', 'Observation'].map(held),
  );
  expect([patient.name[0].text, encounter.subject.reference, observations.length]).toEqual([
    IDENTITY.name,
    `Patient/${patient.id}`,
    14,
  ]);
  expect(new Set(observations.map((each) => each.encounter.reference))).toEqual(
    new Set([`Encounter/${encounter.id}`]),
  );
  expect(Buffer.from(document.content[0].attachment.data, 'base64').subarray(0, 2)).toEqual(
    Buffer.from([0xff, 0xd8]),
  );
  expect(await dump(hub.databaseUrl)).not.toContain('emr-secret');
});

test('an EMR that takes only small transactions gets the patient in pieces, still linked', async () => {
  const own = await setting(undefined, true);
  await fullPatient(own);
  expect(await own.latest()).toMatchObject({ state: 'DELIVERED', attempts: 1 });
  expect(own.transactions().map(({ body }) => JSON.parse(body).entry.length)).toEqual([
    25, 8, 8, 8, 1,
  ]);
  const [[provenance], observations] = [
    await own.held('Provenance'),
    await own.held('Observation'),
  ];
  expect(provenance.target).toEqual(
    expect.arrayContaining(observations.map(({ id }) => ({ reference: `Observation/${id}` }))),
  );
  expect(JSON.stringify([provenance, observations])).not.toContain('urn:uuid');
});

test('later changes update in place, void what was removed, and leave the EMR’s own additions', async () => {
  const own = await setting();
  const { crew, held, latest, medplum } = own;
  const patient = await fullPatient(own);
  await latest();
  const [copy] = await held('Patient');
  const chartNumber = { system: 'urn:hospital:chart', value: '42' };
  await medplum({
    method: 'PUT',
    url: `/Patient/${copy.id}`,
    body: JSON.stringify({ ...copy, identifier: [...copy.identifier, chartNumber] }),
  });

  const { vitals } = await crew.patient(patient, 'vitals { id }');
  await crew.change('patientUpdate', patient, { identity: { name: '架空 次郎' }, allergies: null });
  await crew.change('vitalsCorrect', patient, { vitalsId: vitals[0].id, vitals: { pulse: 90 } });
  await crew.change('attachmentDelete', patient, { attachmentId: patient.attachmentId });
  expect((await latest()).state).toBe('DELIVERED');

  expect(await held('Patient')).toMatchObject([
    { id: copy.id, name: [{ text: '架空 次郎' }, {}], identifier: [{}, {}, chartNumber] },
  ]);
  const pulses = (await held('Observation')).filter(({ code }) => code.text === '脈拍');
  expect(pulses.map(({ valueQuantity, status }) => [valueQuantity.value, status]).sort()).toEqual([
    [0, 'entered-in-error'],
    [90, 'preliminary'],
  ]);
  expect(
    (await held('AllergyIntolerance')).map((each) => each.verificationStatus.coding[0].code),
  ).toEqual(['entered-in-error']);
  expect(
    (await held('DocumentReference')).map(({ status, content }) => [
      status,
      content[0].attachment.data,
    ]),
  ).toEqual([['entered-in-error', undefined]]);
  expect([(await held('Provenance')).length, (await held('Organization')).length]).toEqual([1, 3]);
});

test('a transaction that arrives again, or after a newer one, changes nothing', async () => {
  const { crew, confirmed, held, latest, medplum, transactions } = await setting();
  const patient = await confirmed({ complaint: '一報', vitals: { pulse: 70 } });
  for (const complaint of ['二報', '三報']) {
    await latest();
    await crew.change('patientUpdate', patient, { complaint });
  }
  await latest();
  const all = () =>
    Promise.all(
      ['Patient', 'Encounter', 'Condition', 'Observation', 'Provenance', 'Organization'].map(held),
    );
  const before = await all();
  expect([before[2].map(({ code }) => code.text), transactions().length]).toEqual([['三報'], 3]);
  for (const old of transactions()) await medplum(old);
  expect(await all()).toEqual(before);
});

test('an older attempt that lands in the middle of a push is overwritten', async () => {
  const { crew, confirmed, held, latest, medplum, server, transactions } = await setting();
  server.answer = (request) =>
    request.method === 'POST' ? { status: 504, json: {} } : medplum(request);
  const patient = await confirmed({ complaint: '一報' });
  await latest();
  const delayed = transactions();
  server.answer = async (request) => {
    if (request.method === 'POST') for (const old of delayed.splice(0)) await medplum(old);
    return medplum(request);
  };
  await crew.change('patientUpdate', patient, { complaint: '二報' });
  expect([(await latest()).state, (await held('Condition')).map(({ code }) => code.text)]).toEqual([
    'DELIVERED',
    ['二報'],
  ]);
});

test('a withdrawal cancels the Encounter, and confirming again revives it', async () => {
  const { hospital, confirmed, held, latest, transactions } = await setting();
  const patient = await confirmed({ identity: IDENTITY, complaint: '胸痛' });
  await latest();
  await hospital.change('patientConfirmationWithdraw', patient);
  await latest();
  expect((await held('Encounter')).map(({ status }) => status)).toEqual(['cancelled']);
  expect(transactions().at(-1).body).not.toMatch(/架空|胸痛|subject/);
  await hospital.confirm(patient);
  await latest();
  expect([
    (await held('Encounter')).map(({ status }) => status),
    (await held('Patient')).length,
  ]).toEqual([['in-progress'], 1]);
});

test('an EMR that is down for a day, over a restart of the hub, gets everything afterwards', async () => {
  const { crew, confirmed, held, latest, server } = await setting();
  await server.stop();
  const patients = [await confirmed(), await confirmed()];
  await crew.change('vitalsRecord', patients[0], { vitals: { pulse: 70 } });
  expect(await latest()).toMatchObject({
    state: 'PENDING',
    remark: 'The receiver could not be reached (ECONNREFUSED).',
  });
  await hub.restart();
  for (let hours = 0; hours < 24; hours += 8) await hub.pass(8 * HOUR);
  await server.resume();
  await hub.pass(10 * MINUTE);
  expect([
    (await latest()).state,
    (await held('Encounter')).length,
    (await held('Observation')).length,
  ]).toEqual(['DELIVERED', 2, 1]);
});

test('an EMR that hangs times out, and delays neither the crew nor another hospital', async () => {
  const [slow, quick] = [await setting(), await setting()];
  slow.server.answer = never;
  await Promise.all([1, 2, 3].map(() => slow.confirmed()));
  await until(() => slow.server.requests.length > 0);
  await quick.confirmed();
  await until(async () => (await quick.held('Encounter')).length === 1);
  await hub.settled();
  const { deliveries } = await slow.emr.query(
    '{ deliveries(state: PENDING) { nodes { remark } } }',
  );
  expect(deliveries.nodes.map(({ remark }) => remark).sort()).toEqual([
    'The receiver did not answer in time.',
    null,
    null,
  ]);
});

test('Retry-After is honoured, for the hospital’s other patients too', async () => {
  const { confirmed, held, latest, medplum, server } = await setting();
  server.answer = () => ({ status: 429, headers: { 'retry-after': '3600' }, json: {} });
  await confirmed();
  expect(new Date((await latest()).nextAttemptAt).toISOString()).toBe(hub.at(HOUR));
  server.answer = medplum;
  await confirmed();
  await hub.pass(55 * MINUTE);
  expect(server.requests).toHaveLength(1);
  await hub.pass(5 * MINUTE);
  expect(await held('Encounter')).toHaveLength(2);
});

test.each([
  [{ status: 500, text: 'Error near 架空 太郎' }, 'The receiver answered HTTP 500.'],
  [
    { status: 200, text: '<html>Sign in</html>' },
    'The EMR answered with something other than a FHIR Bundle.',
  ],
  [{ status: 200, text: '' }, 'The EMR answered with something other than a FHIR Bundle.'],
])('%j is tried again, later each time', async (answer, remark) => {
  const { confirmed, latest, medplum, server } = await setting();
  server.answer = () => answer;
  await confirmed();
  expect(await latest()).toMatchObject({ state: 'PENDING', attempts: 1, remark });
  await hub.pass(5 * SECOND);
  expect(new Date((await latest()).nextAttemptAt).toISOString()).toBe(hub.at(10 * SECOND));
  server.answer = medplum;
  await hub.pass(10 * SECOND);
  expect(await latest()).toMatchObject({ state: 'DELIVERED', attempts: 3, remark: null });
});

test('a refusal, or three days of failure, makes a dead letter that its hospital can retry', async () => {
  const [{ confirmed, hospital, latest, medplum, server }, { hospital: stranger }] = [
    await setting(),
    await hub.region(),
  ];
  const outcome = {
    resourceType: 'OperationOutcome',
    issue: [{ code: 'invariant', diagnostics: IDENTITY.name }],
  };
  server.answer = (request) =>
    request.method === 'POST' ? { status: 422, json: outcome } : medplum(request);
  await confirmed();
  const { id: deliveryId, ...dead } = await latest();
  expect(dead).toMatchObject({
    state: 'FAILED',
    remark: 'The receiver answered HTTP 422 (invariant).',
    nextAttemptAt: null,
  });
  expect(await stranger.refusals('deliveryRetry', { deliveryId })).toEqual([
    'NOT_FOUND deliveryId',
  ]);
  expect((await stranger.query('{ deliveries { nodes { id } } }')).deliveries.nodes).toEqual([]);

  await hub.pass(2 * DAY);
  server.answer = () => ({ status: 503, json: {} });
  const { id } = await latest();
  await hospital.mutate('deliveryRetry', { deliveryId: id });
  await hub.settled();
  await hub.pass(3 * DAY);
  expect(
    (await hub.admin.query('{ deliveries(state: FAILED) { nodes { id } } }')).deliveries.nodes,
  ).toContainEqual({ id });
  server.answer = medplum;
  await hub.admin.mutate('deliveryRetry', { deliveryId: id });
  expect((await latest()).state).toBe('DELIVERED');
});

test('a refusal that is no OperationOutcome is an outage, and is tried again', async () => {
  const { confirmed, latest, server, medplum } = await setting();
  server.answer = () => ({ status: 400, json: 'maintenance' });
  await confirmed();
  server.answer = medplum;
  await hub.pass(MINUTE);
  expect((await latest()).state).toBe('DELIVERED');
});

test('no redirect is followed, and no token goes to another origin', async () => {
  const [{ confirmed, latest, server }, elsewhere] = [await setting(), await receiver()];
  server.answer = () => ({ status: 307, headers: { location: elsewhere.url }, json: {} });
  await confirmed();
  expect((await latest()).remark).toContain('a redirect, which is not followed');
  server.answer = () => ({
    json: { resourceType: 'Bundle', link: [{ relation: 'next', url: `${elsewhere.url}/page2` }] },
  });
  await hub.pass(MINUTE);
  expect([(await latest()).remark, elsewhere.requests]).toEqual([
    expect.stringContaining('another origin'),
    [],
  ]);
});

test('the hub can sign in to the EMR by OAuth, and stops when the EMR’s client is disabled', async () => {
  const issuer = await receiver(() => ({ json: { access_token: 'granted' } }));
  const { confirmed, emr, latest, transactions } = await setting({
    oauth: { tokenUrl: issuer.url, clientId: 'hub', clientSecret: 's' },
  });
  await confirmed();
  await latest();
  expect([
    issuer.requests[0].headers.authorization,
    transactions()[0].headers.authorization,
  ]).toEqual(['Basic aHViOnM=', 'Bearer granted']);
  await hub.admin.mutate('clientUpdate', { clientId: emr.accountId, disabled: true });
  await confirmed();
  await hub.settled();
  expect(transactions()).toHaveLength(1);
});

test('an endpoint must be allowed, and must use the hospital’s own EMR client', async () => {
  const [{ hospital, emr, server }, other] = [await setting(), await setting()];
  const { url } = server;
  const set = (caller, input) => caller.refusals('fhirEndpointSet', { url, ...input });
  expect(await set(emr, { url: 'https://emr.invalid/fhir' })).toEqual(['URL_NOT_ALLOWED url']);
  expect(await set(emr, { bearerToken: 'a', basic: { username: 'b', password: 'c' } })).toEqual([
    'ONE_CREDENTIAL_ONLY basic',
  ]);
  expect(await set(hospital, { clientId: other.emr.accountId })).toEqual(['NOT_FOUND clientId']);
  expect(
    await set(await hub.client('EMR', hospital.id, ['patients:write']), {
      clientId: emr.accountId,
    }),
  ).toEqual(['NOT_FOUND clientId']);
  expect(await set(hospital, { clientId: emr.accountId })).toEqual([]);
  expect(await hospital.query('{ fhirEndpoint { url authentication } }')).toEqual({
    fhirEndpoint: { url, authentication: 'NONE' },
  });
  expect(
    (await hospital.mutate('fhirEndpointRemove', { url }, 'fhirEndpoint { url }')).fhirEndpoint,
  ).toBeNull();
});

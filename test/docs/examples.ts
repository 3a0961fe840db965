// How each block of the manual is run, and what must come of it. Any of them can run alone.
import { resolveObjectURL } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { Client, postForm } from '../support/client.ts';
import { IDENTITY } from '../support/hub.ts';
import { photo } from '../support/media.ts';
import { until } from '../support/until.ts';
import { fileExamples } from './file-examples.ts';
import { codeOf } from './pages.ts';

/** A block that needs only a caller from the demo, and whose answer holds `expected`. */
const asks = (who, expected) => async (code, reader) =>
  expect(await reader.as[who].query(code)).toMatchObject(expected);

const justNow = () => ({ calledAt: new Date().toISOString() });

async function confirmed({ as }) {
  const patient = await as.crew.register({ identity: IDENTITY, vitals: { pulse: 112 } });
  await as.hospitalA.confirm(patient);
  return patient;
}

async function partner(reader, role, scopes) {
  const { id, secret } = await reader.clientOf(reader.as.hospitalA, role, scopes);
  const form = { grant_type: 'client_credentials', client_id: id, client_secret: secret };
  return new Client(reader, (await postForm(reader, '/oauth/token', form)).access_token);
}

async function firstEvent(caller, subscription, after) {
  const live = caller.subscribe(subscription, { after });
  const [event] = await live.take(1).finally(live.close);
  return event;
}

export const examples = {
  ...fileExamples,

  async 'api.md#first-steps sh'(code, reader) {
    const { data } = JSON.parse(await reader.shell(code, reader.as.hospitalA));
    expect(data.patients.nodes).toContainEqual({
      number: 'PA-000001',
      complaint: expect.any(String),
    });
  },
  async 'api.md#tokens sh'(code, reader) {
    const { id, secret } = await reader.clientOf(reader.as.hospitalA, 'EMR', ['patients:write']);
    const printed = await reader.shell(code, undefined, { CLIENT_ID: id, CLIENT_SECRET: secret });
    expect(JSON.parse(printed)).toMatchObject({ scope: 'patients:read', expires_in: 3600 });
  },
  async 'api.md#live-events graphql'(code, { as }) {
    const after = await as.hospitalA.cursor();
    const { number } = await as.crew.register();
    const event = await firstEvent(as.hospitalA, code, after);
    expect(event).toMatchObject({ kind: 'REGISTERED', patient: { number } });
  },
  async 'api.md#attachments sh'(code, reader) {
    reader.save('booklet.jpg', await photo());
    const { id } = await reader.as.crew.register();
    const printed = await reader.shell(code, reader.as.crew, { ID: id });
    expect(JSON.parse(printed)).toMatchObject({ isDocument: true });
  },
  async 'capacity.md#following-it-live graphql'(code, { as }) {
    const { capacityEventCursor } = await as.crew.query('{ capacityEventCursor }');
    await confirmed({ as });
    const { hospital } = await firstEvent(as.crew, code, capacityEventCursor);
    expect(hospital.activity.onTheWay).toBeGreaterThan(0);
  },
  async 'dispatch.md#posting-an-incident graphql'(code, { as }) {
    const { incidentDispatch } = await as.dispatcher.query(code, justNow());
    expect(incidentDispatch).toMatchObject({
      incident: { id: expect.any(String) },
      userErrors: [],
    });
  },
  async 'dispatch.md#registering-from-a-dispatch graphql'(code, { as }) {
    await as.dispatcher.query(codeOf('dispatch.md#posting-an-incident graphql'), justNow());
    const { currentDispatch } = await as.crew.query(code);
    expect(currentDispatch.prefill).toMatchObject({ estimatedAge: 76, sex: 'MALE' });
  },
  async 'dispatch.md#printed-sheets js'(code, reader) {
    const { id, number } = await confirmed(reader);
    const opened = [];
    const page = new Function('id', 'token', 'fetch', 'window', `return (async () => {${code}})()`);
    const fromHub = (path, options) => fetch(new URL(path, reader.url), options);
    await page(id, reader.as.crew.token, fromHub, { open: (url) => opened.push(url) });
    expect(await resolveObjectURL(opened[0]).text()).toContain(number);
  },
  'emis.md#reports graphql': asks('hospitalB', {
    urgentReportFile: { status: { support: 'NEEDED' }, userErrors: [] },
  }),
  'emis.md#the-roll-up graphql': asks('prefecture', {
    disasterRollUp: {
      areas: expect.arrayContaining([expect.objectContaining({ area: { name: '西部' } })]),
    },
  }),
  async 'fhir.md#fhir-for-emrs sh'(code, reader) {
    const { number } = await confirmed(reader);
    const printed = await reader.shell(code, reader.as.emrA);
    expect(printed).toContain(`${number} in-progress ${IDENTITY.name}`);
  },
  async 'fhir.md#polling sh'(code, reader) {
    await confirmed(reader);
    const { entry } = JSON.parse(await reader.shell(code, reader.as.emrA));
    const types = new Set(entry.map(({ resource }) => resource.resourceType));
    expect([...types].sort()).toEqual(['Encounter', 'Observation', 'Patient']);
  },
  async 'fhir.md#push graphql'(code, reader, startReceiver) {
    const server = await startReceiver();
    const url = `${server.url}/fhir`;
    const emr = await partner(reader, 'EMR', ['patients:write', 'identity:read']);
    const answer = await emr.query(code, { url, token: 'invented' });
    expect(answer.fhirEndpointSet.userErrors).toEqual([]);
    await confirmed(reader);
    await until(() => server.requests.length > 0);
    expect(server.requests[0].headers.authorization).toBe('Bearer invented');
    await emr.mutate('fhirEndpointRemove', { url });
  },
  'guidance.md#protocols graphql': asks('crew', {
    guidanceRoute: { step: { key: 'breathing' } },
  }),
  'heli.md#doctor-heli graphql': asks('crew', {
    heliRequestWindow: { lastRequestAt: expect.any(String) },
    heliCriteriaMatches: [{ ageUnknown: true }],
  }),
  async 'heli.md#patients graphql'(code, { as }) {
    const patient = await as.farCrew.register({ vitals: { pulse: 112 } }, 'id incident { id }');
    const { id } = patient.incident;
    const request = { incidentId: id, patientId: patient.id, municipalityCode: '31202' };
    await as.farDispatcher.mutate('missionRequest', request);
    expect((await as.farDispatcher.query(code, { id })).incident.missions).toMatchObject([
      { patient: { latestVitals: { pulse: 112 } } },
    ]);
  },
  async 'notices.md#webhooks json'(code, reader, startReceiver) {
    const [sample, server] = [JSON.parse(code), await startReceiver()];
    const client = await partner(reader, 'HOSPITAL', ['patients:write']);
    const { webhook } = await client.mutate('webhookCreate', { url: server.url }, 'webhook { id }');
    const { number } = await reader.as.crew.register();
    const delivered = () => server.requests.find(({ body }) => body.includes(number));
    await until(delivered);
    await client.mutate('webhookDelete', { webhookId: webhook.id });
    const [id, patientId, text, timestamp] = Array(4).fill(expect.any(String));
    const data = { ...sample.data, id, patientId, text, patientNumber: number };
    const sent = JSON.parse(delivered().body);
    expect(sent).toEqual({ ...sample, timestamp, data });
    expect(Object.keys(sample.data)).toEqual(Object.keys(sent.data));
  },
  async 'sign-in.md#links sh'(code, reader) {
    const printed = await reader.shell(code, undefined, { EMAIL: 'reviewer@demo.invalid' });
    expect(printed).toMatch(/^http\S+#\S+\n$/);
    expect((await reader.as.reviewer.send('{ viewer { id } }')).status).toBe(401);
  },
  async 'statistics.md#statistics graphql'(code, reader) {
    await reader.as.fireDepartment.import('fire-oa', readFileSync('examples/fire-oa/standard.csv'));
    expect((await reader.as.prefecture.query(code)).transportBreakdown.nodes).toMatchObject([
      { group: { month: '2025-12' }, statistics: { transports: 1, sceneMinutes: { mean: 14 } } },
    ]);
  },
  'transport-records.md#importing graphql': asks('fireDepartment', {
    transportsImport: { report: { rejected: [] }, userErrors: [] },
  }),
  async 'transport-records.md#joining-a-record-to-a-patient graphql'(code, { as }) {
    await as.fireDepartment.query(codeOf('transport-records.md#importing graphql'));
    const list = '{ transports(from: "2026-02-03", to: "2026-02-03") { nodes { id } } }';
    const [{ id }] = (await as.fireDepartment.query(list)).transports.nodes;
    const patient = await as.crew.register();
    const { transportSettle } = await as.fireDepartment.query(code, { id, patient: patient.id });
    expect(transportSettle.transport).toEqual({ patientNumber: patient.number });
  },
};

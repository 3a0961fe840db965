import { getStatus } from '@medplum/core';
import { FhirRouter, MemoryRepository } from '@medplum/fhir-router';
import { audience } from '../../platform/events/audience.ts';
import { faultsOf, jpCoreFaults, resourcesIn } from '../support/fhir.ts';
import { useHub } from '../support/hub.ts';
import { withRealFiles } from '../support/real-files.ts';
import { useReceivers } from '../support/receiver.ts';
import { controlRoom, TO_COMPRESSIONS } from './control-room.ts';

const hub = useHub({ work: true, KYUKYU_OUTBOUND_ALLOW_LIST: 'http://127.0.0.1:*' });
const receiver = useReceivers();
let room, emr;

beforeAll(async () => {
  room = await controlRoom(hub);
  emr = await hub.client('EMR', room.hospital.id);
});

async function fhir(path) {
  await hub.settled();
  return (await emr.fetch(`/fhir/${path}`)).json();
}
const procedures = async ({ id }, more = '') =>
  resourcesIn(await fhir(`Procedure?patient=${id}${more}`));

async function confirmed({ incidentId }) {
  const patient = await room.crew.register({ incidentId });
  await room.hospital.confirm(patient);
  return patient;
}

test('a hospital sees a summary, and its EMR a Procedure until it withdraws', async () => {
  const call = await room.call();
  await call.answer(TO_COMPRESSIONS);
  const { firstCompressionAt } = await call.read('firstCompressionAt');
  await hub.settled();
  const patient = await confirmed(call);
  const [procedure] = await procedures(patient, '&code=bystander-cpr&status=completed');
  expect(procedure).toMatchObject({
    performedDateTime: firstCompressionAt,
    subject: { reference: `Patient/${patient.id}` },
  });
  expect(faultsOf(procedure)).toEqual([]);
  expect(resourcesIn(await fhir(`Patient/${patient.id}/$everything`), 'Procedure')).toEqual([
    procedure,
  ]);
  expect(
    (await fhir('metadata')).rest[0].resource.find(({ type }) => type === 'Procedure')
      .supportedProfile,
  ).toEqual(procedure.meta.profile);
  expect(
    await room.hospital.patient(
      patient,
      'guidance { topics bystanderCpr confirmedByCrew } incident { guidanceLogs { id } }',
    ),
  ).toEqual({
    guidance: [{ topics: ['CPR'], bystanderCpr: true, confirmedByCrew: false }],
    incident: null,
  });
  await room.hospital.change('patientConfirmationWithdraw', patient);
  expect(await procedures(patient)).toEqual([]);
  expect((await fhir(`Procedure/${procedure.id}`)).resourceType).toBe('OperationOutcome');
});

withRealFiles('JP Core', () => {
  test('the Procedure fits the 1.1.2 snapshot', async () => {
    const call = await room.call();
    await call.answer(TO_COMPRESSIONS);
    const [procedure] = await procedures(await confirmed(call));
    expect(jpCoreFaults()(procedure)).toEqual([]);
  });
});

test('with several patients, CPR goes to none until the crew names one', async () => {
  const call = await room.call();
  await call.answer(TO_COMPRESSIONS);
  const first = await confirmed(call);
  expect(await procedures(first)).toHaveLength(1);
  const second = await confirmed(call);
  expect([
    await procedures(first),
    await procedures(second),
    await call.read('patient { id }'),
  ]).toEqual([[], [], { patient: null }]);
  await room.crew.mutate('guidanceLogConfirm', {
    logId: call.logId,
    patientId: second.id,
    performance: 'DONE',
  });
  expect([(await procedures(first)).length, (await procedures(second)).length]).toEqual([0, 1]);
  expect(await call.read('patient { id }')).toEqual({ patient: { id: second.id } });

  const disaster = await room.call({ massCasualty: true });
  await disaster.answer(TO_COMPRESSIONS);
  expect(await procedures(await confirmed(disaster))).toEqual([]);
});

test('a crew that is sent later is told of the guidance once, and its dispatch is timed', async () => {
  const call = await room.call({ crewIds: [] });
  await call.answer(TO_COMPRESSIONS);
  const crew = await hub.crew(room.departmentId, room.area);
  await room.dispatcher.mutate('incidentUpdate', {
    incidentId: call.incidentId,
    crewIds: [crew.id],
  });
  await room.dispatcher.mutate('incidentUpdate', {
    incidentId: call.incidentId,
    address: '架空町',
  });
  await hub.settled();
  const { guidanceEvents } = await crew.query(
    '{ guidanceEvents { nodes { kind log { firstAid } } } }',
  );
  expect(guidanceEvents.nodes).toEqual([
    { kind: 'CREW_ASSIGNED', log: { firstAid: ['COMPRESSIONS'] } },
  ]);
  expect(Date.parse((await call.read('dispatchedAt')).dispatchedAt)).toBe(hub.time);
});

test('a dispatch that came before the session is timed too', async () => {
  const [incidentId, sentAt] = [await room.incident(), hub.time];
  hub.time += 20_000;
  const call = await room.session(incidentId);
  expect(Date.parse((await call.read('dispatchedAt')).dispatchedAt)).toBe(sentAt);
});

async function heardBy(crew) {
  await hub.settled();
  const { guidanceEvents } = await crew.query('{ guidanceEvents { nodes { kind } } }');
  return guidanceEvents.nodes.map(({ kind }) => kind);
}

test('a crew that is taken off and sent again is told of what it missed', async () => {
  const crew = await hub.crew(room.departmentId, room.area);
  const call = await room.call({ crewIds: [crew.id] });
  const send = (crewIds) =>
    room.dispatcher.mutate('incidentUpdate', { incidentId: call.incidentId, crewIds });
  await send([]);
  await hub.settled();
  await call.answer(TO_COMPRESSIONS);
  await send([crew.id]);
  expect(await heardBy(crew)).toEqual(['STARTED', 'STEP', 'CREW_ASSIGNED']);
});

test('a crew that is briefed while a step is on its way still gets that step', async () => {
  const crew = await hub.crew(room.departmentId, room.area);
  const call = await room.call({ crewIds: [] });
  await hub.settled();
  // What the step finds under its lock when the crew was sent after it had read the incident.
  await hub.sql(
    `UPDATE guidance.logs SET told = told || '{${audience.crew(crew.id)}}' WHERE id = '${call.logId}'`,
  );
  await call.step('guidanceCprJump');
  expect(await heardBy(crew)).toEqual(['STEP']);
});

test('a patient registered in error does not keep CPR from the real one', async () => {
  const call = await room.call();
  await call.answer(TO_COMPRESSIONS);
  const mistake = await room.crew.register({ incidentId: call.incidentId });
  const patient = await confirmed(call);
  expect(await procedures(patient)).toEqual([]);
  await room.crew.mutate('patientCancel', { patientId: mistake.id, reason: 'REGISTERED_IN_ERROR' });
  expect(await procedures(patient)).toHaveLength(1);
  await room.crew.mutate('patientReopen', { patientId: mistake.id });
  expect(await procedures(patient)).toEqual([]);
});

test('a drill sends no notice and leaves no summary', async () => {
  const sent = async () => {
    await hub.settled();
    return hub.sql(
      'SELECT (SELECT count(*) FROM messaging.notices) AS notices, (SELECT count(*) FROM patients.guidance_summaries) AS summaries',
    );
  };
  const before = await sent();
  const call = await room.call({ drill: true });
  await call.answer(TO_COMPRESSIONS);
  await room.crew.register({ incidentId: call.incidentId });
  expect(await sent()).toEqual(before);
});

test('CPR recorded after confirmation is polled and pushed, and voided when corrected', async () => {
  const [router, repository] = [new FhirRouter(), new MemoryRepository()];
  const server = await receiver(async ({ method, url, body, headers }) => {
    const request = {
      method,
      url,
      headers,
      pathname: '',
      params: {},
      query: {},
      body: body ? JSON.parse(body) : {},
    };
    const [outcome, resource] = await router.handleRequest(request, repository);
    return { status: getStatus(outcome), json: resource ?? outcome };
  });
  await hub.settled();
  await emr.mutate('fhirEndpointSet', { url: server.url });
  const pushed = async () => {
    await hub.settled();
    return resourcesIn(await repository.search({ resourceType: 'Procedure' })).map(
      ({ status }) => status,
    );
  };
  const incidentId = await room.incident();
  const patient = await confirmed({ incidentId });
  const { lastUpdated } = (await fhir(`Encounter/${patient.id}`)).meta;
  const form = { startedAt: hub.at(), topics: ['CPR'], performance: 'DONE' };
  const { log } = await room.dispatcher.mutate(
    'guidanceLogEnter',
    { incidentId, form },
    'log { id }',
  );
  expect(
    await procedures(patient, `&_lastUpdated=gt${encodeURIComponent(lastUpdated)}`),
  ).toHaveLength(1);
  expect(await pushed()).toEqual(['completed']);
  await room.crew.mutate('guidanceLogConfirm', {
    logId: log.id,
    performance: 'NOT_DONE',
    obstacle: 'DISTRESS',
  });
  expect(await pushed()).toEqual(['entered-in-error']);
  expect(await procedures(patient)).toEqual([]);
});

describe('a patient who is moved to another incident', () => {
  async function topicsOf(patient) {
    await hub.settled();
    const { guidance } = await room.dispatcher.patient(patient, 'guidance { topics }');
    return guidance.flatMap(({ topics }) => topics);
  }
  const move = ({ id }, { incidentId }) =>
    room.dispatcher.mutate('patientMove', { patientId: id, incidentId });

  test("takes that call's guidance, and leaves the former call's to its own patient", async () => {
    const [arrest, choking] = [await room.call(), await room.call()];
    await arrest.answer(TO_COMPRESSIONS);
    await choking.answer('situation=choking');
    const [misplaced, staying] = [await confirmed(arrest), await confirmed(arrest)];
    await move(misplaced, choking);
    expect([await topicsOf(misplaced), await topicsOf(staying)]).toEqual([['CHOKING'], ['CPR']]);
  });

  test("loses the former call's guidance though the crew had named them, in the EMR too", async () => {
    const call = await room.call();
    await call.answer(TO_COMPRESSIONS);
    const patient = await confirmed(call);
    await room.crew.mutate('guidanceLogConfirm', {
      logId: call.logId,
      patientId: patient.id,
      performance: 'DONE',
    });
    expect(await procedures(patient)).toHaveLength(1);
    await move(patient, { incidentId: await room.incident() });
    expect([await topicsOf(patient), await procedures(patient)]).toEqual([[], []]);
    expect(await call.read('patient { id }')).toEqual({ patient: null });
  });
});

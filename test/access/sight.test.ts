// Every kind of caller against every way of reaching a patient, as the patient moves along.
import { subgraphs } from '../../cli/parts.ts';
import { authenticate } from '../../platform/access/sessions.ts';
import { HOUR } from '../../platform/clock.ts';
import { LocalEndpoint } from '../../platform/graph/endpoint.ts';
import { codeOf } from '../support/client.ts';
import { IDENTITY, useHub } from '../support/hub.ts';
import { photo } from '../support/media.ts';
import { rootOperations } from '../support/operations.ts';

const hub = useHub({ work: true });
let callers, patient, picture, document, endpoints, heli, start, eventCursor;

beforeAll(async () => {
  const { crew, dispatcher, departmentId, area, hospitals } = await hub.region({ hospitals: 2 });
  const elsewhere = await hub.region({ hospitals: 2, prefecture: '31' });
  heli = await hub.organisation('HELI_OPERATOR');
  callers = {
    crew,
    sparePhone: await hub.device(crew),
    siblingCrew: await hub.crew(departmentId, area),
    dispatcher,
    staff: await hub.user('FIRE_DEPARTMENT', departmentId),
    oa: await hub.client('FIRE_DEPARTMENT', departmentId),
    oaWithoutIdentity: await hub.client('FIRE_DEPARTMENT', departmentId, ['patients:read']),
    oaWithoutPatients: await hub.client('FIRE_DEPARTMENT', departmentId, ['identity:read']),
    otherCrew: await hub.crew(elsewhere.departmentId, area),
    otherDispatcher: elsewhere.dispatcher,
    hospitalA: hospitals[0],
    hospitalB: hospitals[1],
    askedHospital: elsewhere.hospitals[0],
    farHospital: elsewhere.hospitals[1],
    emrA: await hub.client('EMR', hospitals[0].id),
    emrB: await hub.client('EMR', hospitals[1].id),
    heliDesk: await hub.user('HELI_DESK', heli),
    pilot: await hub.user('FLIGHT_CREW', heli),
    flightDoctor: await hub.user('FLIGHT_MEDIC', heli),
    otherFlightDoctor: await hub.user('FLIGHT_MEDIC', await hub.organisation('HELI_OPERATOR')),
    prefecture: await hub.user('PREFECTURE', await hub.organisation('PREFECTURE')),
    reviewer: await hub.user('REVIEWER', await hub.organisation('MEDICAL_CONTROL_COUNCIL')),
    admin: await hub.user('ADMIN'),
  };
  endpoints = Object.fromEntries(
    subgraphs.map((subgraph) => [subgraph.name, new LocalEndpoint(subgraph, hub.services)]),
  );
  start = await crew.cursor();
  const input = {
    identity: IDENTITY,
    complaint: '胸痛',
    askedHospitalIds: [callers.askedHospital.id],
  };
  patient = await crew.register(input, 'id number incident { id }');
  eventCursor = await crew.cursor();
  [picture, document] = [
    await crew.upload(patient, await photo()),
    await crew.upload(patient, await photo(), '?document=true'),
  ];
  await callers.hospitalB.answer(patient, 'DECLINE');
  await hub.settled();
});

/** Asks a subgraph about a reference directly, as a router would. */
async function entity(caller, subgraph, __typename, key, selection) {
  const actor = await authenticate(hub.services, caller.token);
  const query = `query ($r: [_Any!]!) { _entities(representations: $r) { ... on ${__typename} { ${selection} } } }`;
  const variables = { r: [{ __typename, ...key }] };
  return endpoints[subgraph].execute(
    { actor, language: 'en', requestId: 'test' },
    { query, variables },
  );
}

const shows = (text) => (result) => JSON.stringify(result.data ?? null).includes(text);
const served =
  ({ url }) =>
  async (caller) =>
    (await caller.fetch(url)).ok;

function routesTo(selection, text) {
  const ask = (query) => (caller) => caller.send(query).then(shows(text));
  return {
    patient: ask(`{ patient(id: "${patient.id}") { ${selection} } }`),
    patientsByIds: ask(`{ patientsByIds(ids: ["${patient.id}"]) { ${selection} } }`),
    patients: ask(`{ patients(numberEndsWith: "${patient.number}") { nodes { ${selection} } } }`),
    patientEvents: ask(
      `{ patientEvents(after: "${start}") { nodes { patient { ${selection} } } } }`,
    ),
    reference: (caller) =>
      entity(caller, 'patients', 'Patient', { id: patient.id }, selection).then(shows(text)),
    noticeReference: (caller) =>
      entity(
        caller,
        'patients',
        'Notice',
        { patientId: patient.id },
        `patient { ${selection} }`,
      ).then(shows(text)),
    missionReference: (caller) =>
      entity(
        caller,
        'patients',
        'Mission',
        { patientIds: [patient.id], incidentIds: [] },
        `patient { ${selection} }`,
      ).then(shows(text)),
    answerEventReference: (caller) =>
      entity(
        caller,
        'patients',
        'AnswerEvent',
        { patientId: patient.id },
        `patient { ${selection} }`,
      ).then(shows(text)),
  };
}

async function whoGetsThrough(route) {
  const names = Object.keys(callers);
  const results = await Promise.all(names.map((name) => route(callers[name])));
  return names.filter((_, index) => results[index]).sort();
}

async function expectSight({ identity, recordOnly }) {
  const record = [...identity, ...recordOnly];
  const expectations = [
    [record, routesTo('complaint', '胸痛')],
    [record, { picture: served(picture) }],
    [
      record,
      {
        told: (caller) =>
          entity(
            caller,
            'messaging',
            'Patient',
            { id: patient.id },
            'notifiedHospitals { id }',
          ).then(shows(callers.hospitalA.id)),
      },
    ],
    [
      record,
      {
        answers: (caller) =>
          entity(caller, 'hospitals', 'Patient', { id: patient.id }, 'answers { decision }').then(
            shows('DECLINE'),
          ),
      },
    ],
    [identity, routesTo('identity { name }', IDENTITY.name)],
    [
      identity,
      {
        document: served(document),
        listedDocument: routesTo('attachments { id }', document.id).patient,
      },
    ],
  ];
  for (const [expected, routes] of expectations) {
    for (const [name, route] of Object.entries(routes)) {
      expect([name, await whoGetsThrough(route)]).toEqual([name, expected.toSorted()]);
    }
  }
}

const KEEPERS = ['crew', 'sparePhone', 'dispatcher', 'staff', 'oa'];
const ADDRESSED = ['hospitalA', 'hospitalB', 'askedHospital'];
const BLIND = 'oaWithoutIdentity';

test('while coordinating, the chosen area and asked hospitals see the record without identity', () =>
  expectSight({ identity: KEEPERS, recordOnly: [BLIND, ...ADDRESSED] }));

test('an event is found by its cursor only by those that it was for', async () => {
  const lookUp = (caller) =>
    caller.send(`{ patientEvent(cursor: "${eventCursor}") { kind } }`).then(shows('REGISTERED'));
  expect(await whoGetsThrough(lookUp)).toEqual([...KEEPERS, BLIND, ...ADDRESSED].sort());
  const answers = (caller) =>
    caller.send('{ answerEvents { nodes { patientNumber } } }').then(shows(patient.number));
  expect(await whoGetsThrough(answers)).toEqual([...KEEPERS, BLIND, ...ADDRESSED].sort());
});

test('the incident belongs to the department and its crew, by query or by reference', async () => {
  const { id } = patient.incident;
  for (const route of [
    (caller) => caller.send(`{ incident(id: "${id}") { id } }`),
    (caller) => caller.send('{ incidents { nodes { id } } }'),
    (caller) => caller.send(`{ patient(id: "${patient.id}") { incident { id } } }`),
    (caller) => entity(caller, 'patients', 'Incident', { id }, 'id'),
  ]) {
    expect(await whoGetsThrough((caller) => route(caller).then(shows(id)))).toEqual(
      [...KEEPERS, BLIND].sort(),
    );
  }
});

test('a guidance log is seen by those who see its incident, and leads nobody else to its patient', async () => {
  const { id } = patient.incident;
  const { staff, dispatcher } = callers;
  await staff.mutate('guidanceInstructorSet', {
    accountId: dispatcher.accountId,
    name: '架空 指令',
    qualification: 'PARAMEDIC',
  });
  const { log } = await dispatcher.mutate(
    'guidanceStart',
    { incidentId: id, protocol: 'akita' },
    'log { id }',
  );
  const key = { incidentId: id, subjectId: id };
  for (const [route, text, others = []] of [
    [(caller) => caller.send(`{ guidanceLog(id: "${log.id}") { id } }`), log.id],
    [(caller) => caller.send('{ guidanceEvents { nodes { logId } } }'), log.id],
    [(caller) => entity(caller, 'guidance', 'Incident', { id }, 'guidanceLogs { id }'), log.id],
    [(caller) => entity(caller, 'patients', 'GuidanceLog', key, 'incident { id }'), id],
    [
      (caller) => entity(caller, 'patients', 'GuidanceLog', key, 'patient { id }'),
      patient.id,
      ADDRESSED,
    ],
  ]) {
    expect(await whoGetsThrough((caller) => route(caller).then(shows(text)))).toEqual(
      [...KEEPERS, BLIND, ...others].sort(),
    );
  }
});

test('every other entity is open to any caller, and a malformed reference reads as absent', async () => {
  const { crew, hospitalA, dispatcher } = callers;
  const open = [
    ['directory', 'Crew', { id: crew.id }, 'name', crew.name],
    ['directory', 'Organisation', { id: dispatcher.id }, 'kind', 'FIRE_DEPARTMENT'],
    ['directory', 'Hospital', { id: hospitalA.id }, 'isMember', 'true'],
    ['directory', 'MedicalArea', { code: '2201' }, 'memberHospitals { id }', hospitalA.id],
    ['hospitals', 'Hospital', { id: hospitalA.id }, 'name', hospitalA.name],
    ['hospitals', 'MedicalArea', { code: '2201' }, 'name', 'Area 2201'],
  ];
  for (const [subgraph, type, key, selection, text] of open) {
    const route = (caller) => entity(caller, subgraph, type, key, selection).then(shows(text));
    expect(await whoGetsThrough(route)).toEqual(Object.keys(callers).sort());
  }
  expect(await entity(crew, 'patients', 'Patient', { id: { not: 'an id' } }, 'number')).toEqual({
    data: { _entities: [null] },
  });
});

test('a reference cannot carry fields of its own past the owner', async () => {
  const forged = { id: patient.id, crewId: callers.crew.id, number: 'forged' };
  expect(
    (await entity(callers.farHospital, 'patients', 'Patient', forged, 'number vitals { id }')).data
      ._entities,
  ).toEqual([null]);
});

test('a caller of the right role changes no patient that it cannot see', async () => {
  const valid = {
    vitals: { pulse: 1 },
    unlistedHospital: 'x',
    organisationId: heli,
    patientId: patient.id,
  };
  const onPatients = rootOperations().filter(
    ({ kind, variables }) =>
      kind === 'mutation' &&
      variables.input.patientId &&
      !variables.input.causeId &&
      !variables.input.missionId,
  );
  expect(onPatients.length).toBeGreaterThan(20);
  for (const { field, query, variables } of onPatients) {
    const known = Object.entries(valid).filter(
      ([name]) => name in field.args[0].type.ofType.getFields(),
    );
    const input = { ...variables.input, ...Object.fromEntries(known) };
    const outcomes = [];
    for (const name of ['siblingCrew', 'otherCrew', 'otherDispatcher', 'farHospital', 'emrA']) {
      const result = await callers[name].send(
        query.replace('__typename', 'userErrors { code field }'),
        { input },
      );
      outcomes.push(codeOf(result) ?? JSON.stringify(result.data[field.name].userErrors));
    }
    expect([field.name, new Set(outcomes)]).toEqual([
      field.name,
      new Set(['FORBIDDEN', '[{"code":"NOT_FOUND","field":["patientId"]}]']),
    ]);
  }
});

test.each([
  ['patient(id: $id) { id: complaint answers { decision } }'],
  ['patient(id: $id) { ... on Patient { ... { id: complaint } } answers { decision } }'],
  ['patient(id: $id) { crew { id: name } }'],
  ['patient(id: $id) { areas { code: name } }'],
  ['patient(id: $id) { __typename: complaint answers { decision } }'],
  ['patient(id: $id) { __proto__: crew { name } }'],
  [
    'patient(id: $id) { number } answerEvents { nodes { patientId: patientNumber patient { complaint } } }',
  ],
])('an alias may not stand in for a key: %s', async (selection) => {
  const { otherCrew } = callers;
  const { id } = await otherCrew.register({ complaint: patient.id, areaCodes: ['3102'] });
  const result = await otherCrew.send(`query ($id: ID!) { ${selection} }`, { id });
  expect([result.status, codeOf(result), result.data]).toEqual([400, 'ALIAS_RESERVED', undefined]);
});

test('other aliases are free, and the keys between subgraphs are not in the graph', async () => {
  const { crew } = callers;
  expect(
    await crew.patient(patient, 'id: id patientId: id constructor: number toString: crew { name }'),
  ).toEqual({
    id: patient.id,
    patientId: patient.id,
    constructor: patient.number,
    toString: { name: crew.name },
  });
  for (const query of [
    '{ answerEvents { nodes { patientId } } }',
    '{ _entities(representations: []) { __typename } }',
    '{ _service { sdl } }',
  ]) {
    expect(codeOf(await crew.send(query))).toBe('GRAPHQL_VALIDATION_FAILED');
  }
});

test('a client that may not read identity cannot test a guess at it, nor erase it', async () => {
  const blind = await hub.client('FIRE_DEPARTMENT', callers.dispatcher.id, ['patients:write']);
  const correction =
    'mutation ($input: PatientUpdateInput!) { patientUpdate(input: $input) { patient { version } } }';
  for (const identity of [{ name: IDENTITY.name }, null]) {
    expect(
      codeOf(await blind.send(correction, { input: { patientId: patient.id, identity } })),
    ).toBe('FORBIDDEN');
  }
});

test('a grant shows the record to the whole flight, and identity to its doctor alone', async () => {
  const { crew, heliDesk, hospitalA } = callers;
  await crew.change('patientAccessGrant', patient, { organisationId: heli, level: 'CLINICAL' });
  await expectSight({
    identity: KEEPERS,
    recordOnly: [BLIND, ...ADDRESSED, 'heliDesk', 'pilot', 'flightDoctor'],
  });
  await crew.change('patientAccessGrant', patient, {
    organisationId: heli,
    level: 'IDENTITY',
    expiresAt: hub.at(HOUR),
  });
  await expectSight({
    identity: [...KEEPERS, 'flightDoctor'],
    recordOnly: [BLIND, ...ADDRESSED, 'heliDesk', 'pilot'],
  });
  hub.time += HOUR;
  expect(await heliDesk.patient(patient)).toBeNull();

  await crew.change('patientAccessGrant', patient, { organisationId: heli, level: 'CLINICAL' });
  const cursor = await heliDesk.cursor();
  await crew.change('patientAccessRevoke', patient, { organisationId: heli });
  expect([await heliDesk.patient(patient), await heliDesk.eventsAfter(cursor)]).toEqual([
    null,
    [`ACCESS_CHANGED ${patient.number}`],
  ]);
  const toHospital = { patientId: patient.id, organisationId: hospitalA.id, level: 'IDENTITY' };
  expect(await crew.refusals('patientAccessGrant', toHospital)).toEqual([
    'NOT_FOUND organisationId',
  ]);
});

test('a recorded destination alone sees the record, and its EMR nothing yet', async () => {
  await callers.crew.change('patientDestinationRecord', patient, {
    hospitalId: callers.hospitalA.id,
  });
  await expectSight({ identity: KEEPERS, recordOnly: [BLIND, 'hospitalA'] });
});

test('confirming shows identity to that hospital and its EMR', async () => {
  await callers.hospitalA.confirm(patient);
  await expectSight({ identity: [...KEEPERS, 'hospitalA', 'emrA'], recordOnly: [BLIND] });
});

test('withdrawing takes it back', async () => {
  await callers.hospitalA.change('patientConfirmationWithdraw', patient);
  await expectSight({ identity: KEEPERS, recordOnly: [BLIND, ...ADDRESSED] });
});

test('after handover the spare phone loses the patient', async () => {
  await callers.hospitalB.confirm(patient);
  await callers.crew.change('patientTimesRecord', patient, { handedOverAt: hub.at() });
  await expectSight({
    identity: ['crew', 'dispatcher', 'staff', 'oa', 'hospitalB', 'emrB'],
    recordOnly: [BLIND],
  });
});

test('after 48 hours only the department and the EMR remain', async () => {
  await hub.pass(48 * HOUR);
  await expectSight({ identity: ['dispatcher', 'staff', 'oa', 'emrB'], recordOnly: [BLIND] });
});

// Events, references, aliases and writes give a caller nothing that a query would not.
import { codeOf } from '../support/client.ts';
import { IDENTITY, useHub } from '../support/hub.ts';
import { rootOperations } from '../support/operations.ts';
import { ADDRESSED, BLIND, KEEPERS, patientAmongCallers, shows } from './support/callers.ts';

const hub = useHub();
let callers, heli, patient, eventCursor, entity, whoGetsThrough;

beforeAll(async () => {
  ({ callers, heli, patient, eventCursor, entity, whoGetsThrough } =
    await patientAmongCallers(hub));
});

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

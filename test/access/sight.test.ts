// Every kind of caller against every way of reaching a patient, as the patient moves along.
import { HOUR } from '../../platform/clock.ts';
import { IDENTITY, useHub } from '../support/hub.ts';
import { ADDRESSED, BLIND, KEEPERS, patientAmongCallers, shows } from './support/callers.ts';

const hub = useHub({ work: true });
let callers, heli, patient, picture, document, start, entity, whoGetsThrough;

beforeAll(async () => {
  ({ callers, heli, patient, picture, document, start, entity, whoGetsThrough } =
    await patientAmongCallers(hub));
});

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

test('while coordinating, the chosen area and asked hospitals see the record without identity', () =>
  expectSight({ identity: KEEPERS, recordOnly: [BLIND, ...ADDRESSED] }));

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

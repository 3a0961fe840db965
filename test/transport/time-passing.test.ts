import { DAY, HOUR, MINUTE, SECOND } from '../../platform/clock.ts';
import { dump } from '../support/database.ts';
import { IDENTITY, useHub } from '../support/hub.ts';
import { photo } from '../support/media.ts';

const hub = useHub({ KYUKYU_STALE_MINUTES: '30' });

test('a patient untouched for the set time is marked stale, until somebody touches them', async () => {
  const { crew, hospital } = await hub.region();
  const [forgotten, tended, placed] = [
    await crew.register(),
    await crew.register(),
    await crew.register(),
  ];
  await hospital.confirm(placed);
  await hub.pass(29 * MINUTE);
  await crew.change('vitalsRecord', tended, { vitals: { pulse: 80 } });
  const cursor = await hospital.cursor();
  await hub.pass(MINUTE);
  expect(await hospital.eventsAfter(cursor)).toEqual([`MARKED_STALE ${forgotten.number}`]);
  expect(await hospital.numbers('status: COORDINATING, stale: false')).toEqual([tended.number]);
  expect(await crew.change('patientUpdate', forgotten, { triage: 'GREEN' }, 'stale')).toEqual({
    stale: false,
  });
});

test('hospitals stop seeing a patient 48 hours after registration, by the clock alone', async () => {
  const { crew, hospital, dispatcher } = await hub.region();
  const emr = await hub.client('EMR', hospital.id);
  const [waiting, confirmed] = [await crew.register(), await crew.register({ identity: IDENTITY })];
  await hospital.confirm(confirmed);
  hub.time += 48 * HOUR - SECOND;
  expect(await hospital.numbers('open: true')).toEqual([confirmed.number, waiting.number]);
  hub.time += SECOND;
  expect(await hospital.numbers('open: true')).toEqual([]);
  expect(await hospital.refusals('patientConfirm', { patientId: waiting.id })).toEqual([
    'NOT_FOUND patientId',
  ]);
  for (const keeper of [emr, dispatcher]) {
    expect(await keeper.patient(confirmed, 'identity { name }')).toEqual({
      identity: { name: IDENTITY.name },
    });
  }

  const cursor = await hospital.cursor();
  await hub.pass(0);
  await dispatcher.change('patientUpdate', confirmed, { triage: 'RED' });
  expect((await hospital.eventsAfter(cursor)).sort()).toEqual([
    `EXPIRED ${waiting.number}`,
    `EXPIRED ${confirmed.number}`,
  ]);
});

test('a spare phone sees the crew’s open patients, and only one that worked on them a closed patient, for 48 hours', async () => {
  const { crew } = await hub.region();
  const spare = await hub.device(crew);
  const patient = await crew.register({ identity: IDENTITY });
  expect(await spare.patient(patient, 'identity { name }')).toEqual({
    identity: { name: IDENTITY.name },
  });
  await crew.change('patientTimesRecord', patient, { handedOverAt: hub.at() });
  expect(await spare.patient(patient)).toBeNull();
  await hub.pass(48 * HOUR - SECOND);
  expect(await crew.patient(patient, 'identity { name } incident { version }')).toMatchObject({
    identity: { name: IDENTITY.name },
  });
  await hub.pass(SECOND);
  expect(await crew.patient(patient)).toBeNull();
});

test('what a crew never closed is closed after 48 hours', async () => {
  const { crew, dispatcher } = await hub.region();
  const patient = await crew.register({ identity: IDENTITY });
  await crew.mutate('incidentOpen', { callText: '誤報' });
  await hub.pass(48 * HOUR);
  expect(await (await hub.device(crew)).patient(patient)).toBeNull();
  expect(
    (await dispatcher.query('{ incidents(open: true) { nodes { id } } }')).incidents.nodes,
  ).toEqual([]);
});

test('days later the destination enters the outcome from its worklist, and the fire department sees it', async () => {
  const {
    crew,
    dispatcher,
    hospitals: [destination, other],
  } = await hub.region({ hospitals: 2 });
  const patient = await crew.register({ estimatedAge: 60, sex: 'MALE', complaint: '胸痛' });
  await crew.change('patientDestinationRecord', patient, { hospitalId: destination.id });
  await hub.pass(5 * DAY);
  const pending = async (hospital) =>
    (
      await hospital.query(
        '{ outcomeWorklist(pending: true) { nodes { patientId number age sex } } }',
      )
    ).outcomeWorklist.nodes;
  expect(await pending(destination)).toEqual([
    { patientId: patient.id, number: patient.number, age: 60, sex: 'MALE' },
  ]);
  expect(await pending(other)).toEqual([]);

  const outcome = { diagnosis: '急性心筋梗塞', severity: 'SEVERE', disposition: 'ADMITTED' };
  const input = { patientId: patient.id, ...outcome };
  expect(await other.refusals('outcomeRecord', input)).toEqual(['NOT_FOUND patientId']);
  expect(
    await destination.mutate('outcomeRecord', input, 'workItem { pending } patient { complaint }'),
  ).toMatchObject({
    workItem: { pending: false },
    patient: null,
  });
  await destination.mutate('outcomeRecord', { patientId: patient.id, disposition: 'TRANSFERRED' });
  expect(await dispatcher.patient(patient, 'outcome { diagnosis severity disposition }')).toEqual({
    outcome: { ...outcome, disposition: 'TRANSFERRED' },
  });
  expect(await pending(destination)).toEqual([]);
});

test('at the end of retention identity, images, free text and location go, and the statistics remain', async () => {
  const { crew, dispatcher, hospital } = await hub.region();
  const emr = await hub.client('EMR', hospital.id);
  const place = { address: 'secret', position: { latitude: 34.123456, longitude: 137.123456 } };
  const { incident } = await crew.mutate(
    'incidentOpen',
    { callText: 'secret', ...place },
    'incident { id }',
  );
  const texts = [
    'complaint',
    'circumstances',
    'medicalHistory',
    'medication',
    'allergies',
    'familyDoctor',
    'companion',
  ];
  const patient = await crew.register({
    ...Object.fromEntries(texts.map((field) => [field, 'secret'])),
    incidentId: incident.id,
    identity: { ...IDENTITY, birthDate: '1950-01-01' },
    sex: 'MALE',
    vitals: { pulse: 78 },
  });
  const elsewhere = await crew.register();
  await crew.change('patientDestinationRecord', elsewhere, { unlistedHospital: 'secret' });
  await crew.change('patientUpdate', patient, { complaint: 'secret, corrected' });
  await crew.mutate('enquiryLog', { patientId: patient.id, unlistedHospital: 'secret' });
  const { url } = await crew.upload(patient, await photo());
  await hospital.confirm(patient);
  await hospital.mutate('outcomeRecord', {
    patientId: patient.id,
    diagnosis: 'secret',
    severity: 'MILD',
  });

  await hub.pass(90 * DAY - SECOND);
  expect(await emr.patient(patient, 'complaint')).toEqual({ complaint: 'secret, corrected' });
  await hub.pass(SECOND);

  expect(await dump(hub.databaseUrl)).not.toMatch(/secret|\.123456/);
  const [left] = await hub.sql(
    `SELECT (SELECT count(*) FROM patients.identities) + (SELECT count(*) FROM patients.attachment_contents)
          + (SELECT count(sealed) FROM patients.revisions) AS sealed`,
  );
  expect(left).toEqual({ sealed: '0' });
  const statistics =
    'age sex identity { name } destination { id } latestVitals { pulse } outcome { severity } enquiries { result }';
  expect(await dispatcher.patient(patient, statistics)).toEqual({
    age: 77,
    sex: 'MALE',
    identity: null,
    destination: { id: hospital.id },
    latestVitals: { pulse: 78 },
    outcome: { severity: 'MILD' },
    enquiries: [{ result: null }],
  });
  expect((await dispatcher.fetch(url)).status).toBe(404);
  expect(await emr.patient(patient)).toBeNull();
  expect(
    await dispatcher.refusals('patientUpdate', { patientId: patient.id, identity: IDENTITY }),
  ).toEqual(['ERASED patientId']);
  expect(
    await dispatcher.refusals('incidentUpdate', { incidentId: incident.id, callText: 'again' }),
  ).toEqual(['ERASED incidentId']);
});

test('the day turns at midnight in Japan, whatever the process’s zone', async () => {
  const { crew } = await hub.region();
  hub.time = new Date('2027-07-31T15:00:00Z').getTime();
  const birthDate = '2000-08-01';
  expect(
    await crew.register({ identity: { birthDate } }, 'age registeredAt identity { birthDate }'),
  ).toEqual({
    age: 27,
    registeredAt: '2027-08-01T00:00:00+09:00',
    identity: { birthDate },
  });
});

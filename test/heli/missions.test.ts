import { MINUTE } from '../../platform/clock.ts';
import { IDENTITY, useHub } from '../support/hub.ts';
import { act, addAircraft, heliRegion, landingPoint, progress, read } from './support.ts';

const hub = useHub();

const codes = ({ warnings }) => warnings.map(({ code }) => code);

/** A mission whose doctor has reached a registered patient. */
async function treating(region, input = {}) {
  const patient = await region.crew.register({ identity: IDENTITY });
  const mission = await region.request({ patientId: patient.id, ...input });
  await act(region.desk, 'missionAccept', mission);
  await progress(region.desk, mission, 'TAKE_OFF LAND CONTACT');
  return { patient, mission };
}

test('a scene mission goes from a call to the handover, and one query follows it across the graph', async () => {
  const { dispatcher, crew, desk, pilot, doctor, hospital, hospitals, request } =
    await heliRegion(hub);
  const emr = await hub.client('EMR', hospital.id);
  const call = { callText: '人が倒れている', calledAt: hub.at(), crewIds: [crew.id] };
  const { incident } = await dispatcher.mutate('incidentOpen', call, 'incident { id }');
  const rendezvous = { landingPointId: await landingPoint(hub, { municipalityCode: '31202' }) };
  const mission = await request(
    { incidentId: incident.id, rendezvous },
    'id basis criteria warnings { code } patient { id }',
  );
  expect(mission).toMatchObject({
    basis: 'KEYWORD',
    criteria: ['collapsed'],
    warnings: [],
    patient: null,
  });
  expect(await crew.refusals('missionRequest', { incidentId: incident.id })).toEqual([
    'ALREADY_REQUESTED incidentId',
  ]);

  await act(desk, 'missionAccept', mission);
  await progress(pilot, mission, 'TAKE_OFF');
  await progress(crew, mission, 'CONFIRM_SAFETY');
  const patient = await crew.register({ incidentId: incident.id, identity: IDENTITY });
  expect(await desk.patient(patient)).toBeNull();
  await act(crew, 'missionPatientAdd', mission, { patientId: patient.id });
  const nameFor = async (caller) =>
    (await read(caller, mission, 'patient { identity { name } }')).patient.identity?.name;
  expect([await nameFor(desk), await nameFor(pilot), await nameFor(doctor)]).toEqual([
    undefined,
    undefined,
    IDENTITY.name,
  ]);

  await progress(pilot, mission, 'LAND');
  await progress(doctor, mission, 'CONTACT');
  await doctor.change('vitalsRecord', patient, { vitals: { pulse: 120 } });
  expect(await read(hospital, mission, 'id')).toBeNull();
  await act(doctor, 'missionHospitalChoose', mission, { hospitalId: hospital.id });
  expect(await nameFor(hospital)).toBeUndefined();
  await hospital.confirm(patient);
  expect(await nameFor(hospital)).toBe(IDENTITY.name);
  expect([await read(hospitals[1], mission, 'id'), await hospitals[1].patient(patient)]).toEqual([
    null,
    null,
  ]);
  expect([
    await read(hospital, mission, 'incident { id }'),
    await read(desk, mission, 'incident { id }'),
  ]).toEqual([{ incident: null }, { incident: null }]);
  expect(await hospital.patient(patient, 'missions { id }')).toEqual({
    missions: [{ id: mission.id }],
  });

  await hospital.mutate('bedsReport', { beds: [{ kind: 'GENERAL', free: 3 }] });
  const graph = await dispatcher.query(`{ incident(id: "${incident.id}") { missions {
    patient { transportMode latestVitals { pulse } } rendezvous { landingPoint { name } }
    destination { padName hospital { capacity { beds { free } } } }
  } } }`);
  expect(graph.incident.missions).toEqual([
    {
      patient: { transportMode: 'HELICOPTER', latestVitals: { pulse: 120 } },
      rendezvous: { landingPoint: { name: '架空の広場' } },
      destination: {
        padName: '院内屋上ヘリポート',
        hospital: { capacity: { beds: [{ free: 3 }] } },
      },
    },
  ]);

  await progress(pilot, mission, 'DEPART ARRIVE');
  await progress(hospital, mission, 'HAND_OVER');
  expect(await progress(pilot, mission, 'RETURN')).toMatchObject({ status: 'COMPLETED' });
  const encounter = await (await emr.fetch(`/fhir/Encounter/${patient.id}`)).json();
  expect(encounter).toMatchObject({
    status: 'finished',
    extension: [{ valueCoding: { code: 'HELICOPTER' } }],
  });
});

test('an illegal step, or one by the wrong party, names the steps allowed now', async () => {
  const { dispatcher, desk, departmentId, area, request } = await heliRegion(hub);
  const { id: missionId } = await request();
  const errorOf = async (caller, name, input) =>
    (await caller.attempt(name, { missionId, ...input })).userErrors[0];
  expect(await errorOf(desk, 'missionProgressRecord', { step: 'LAND' })).toMatchObject({
    code: 'INVALID_TRANSITION',
    message: expect.stringContaining('ACCEPT, DECLINE, SET_RENDEZVOUS, REPORT_SCENE, CANCEL'),
  });
  expect(await errorOf(dispatcher, 'missionAccept')).toMatchObject({
    code: 'NOT_YOUR_STEP',
    message: expect.stringContaining('now: SET_RENDEZVOUS'),
  });
  for (const stranger of [
    await hub.crew(departmentId, area),
    (await addAircraft(hub, 'tottori')).desk,
  ])
    expect(await errorOf(stranger, 'missionCancel')).toMatchObject({ code: 'NOT_FOUND' });
});

test('a request outside hours or range, or on judgement alone, is taken with warnings', async () => {
  const { request, plan } = await heliRegion(hub);
  const selection = 'status basis warnings { code }';
  const early = await request({ at: '2027-01-05T08:29:00+09:00' }, selection);
  expect([early.status, early.basis, codes(early)]).toEqual([
    'REQUESTED',
    'JUDGEMENT',
    ['OUTSIDE_HOURS'],
  ]);
  expect(codes(await request({ at: '2027-01-04T15:10:30+09:00' }, selection))).toEqual([]);
  expect(codes(await request({ at: '2027-01-04T15:11:00+09:00' }, selection))).toEqual([
    'OUTSIDE_HOURS',
  ]);
  const { dispatcher } = await hub.region();
  const far = await act(
    dispatcher,
    'missionRequest',
    {},
    { plan, municipalityCode: '22212' },
    selection,
  );
  expect(codes(far)).toEqual(['OUTSIDE_RANGE', 'DEPARTMENT_NOT_LISTED', 'OTHER_CRITERIA']);
});

test('of simultaneous acceptances one wins, and a declined request shows other aircraft', async () => {
  const { desk, request, aircraftId } = await heliRegion(hub);
  const missions = await Promise.all([1, 2, 3, 4, 5].map(() => request()));
  const refusals = await Promise.all(
    missions.map(({ id }) => desk.refusals('missionAccept', { missionId: id })),
  );
  expect(refusals.flat()).toEqual(Array(4).fill('AIRCRAFT_COMMITTED aircraftId'));
  const loser = missions[refusals.findIndex((each) => each.length > 0)];
  const { alternatives } = await act(
    desk,
    'missionDecline',
    loser,
    { reason: 'BUSY' },
    'alternatives { name aircraft { id state } }',
  );
  expect(alternatives[0].aircraft.state).toBe('READY');
  expect(alternatives.map(({ aircraft }) => aircraft?.id)).not.toContain(aircraftId);
  expect(alternatives.filter(({ aircraft }) => !aircraft).map(({ name }) => name)).toEqual([
    '公立豊岡病院のドクターヘリ',
    '島根県ドクターヘリ（島根県立中央病院）',
  ]);
});

test('an aircraft carries two patients at most, and one taken off or cancelled is out of its sight', async () => {
  const { crew, dispatcher, desk, request } = await heliRegion(hub);
  const mission = await request();
  const patients = [await crew.register(), await crew.register(), await crew.register()];
  const add = ({ id }, to = mission) =>
    dispatcher.refusals('missionPatientAdd', { missionId: to.id, patientId: id });
  expect([await add(patients[0]), await add(patients[1]), await add(patients[2])]).toEqual([
    [],
    [],
    ['AIRCRAFT_FULL patientId'],
  ]);
  expect(await add(patients[0], await request())).toEqual(['PATIENT_ON_ANOTHER_MISSION patientId']);
  expect(await add(await (await hub.region()).crew.register())).toEqual(['NOT_FOUND patientId']);
  await act(crew, 'missionPatientRemove', mission, { patientId: patients[0].id });
  expect(await desk.numbers()).toEqual([patients[1].number]);
  await act(crew, 'missionCancel', mission, { reason: 'NOT_NEEDED' });
  expect(await desk.numbers()).toEqual([]);
});

test('the wrong patient, put on a mission after the flight, can be taken off again', async () => {
  const { crew, dispatcher, desk, doctor, request } = await heliRegion(hub);
  const mission = await request();
  await act(desk, 'missionAccept', mission);
  await progress(desk, mission, 'TAKE_OFF LAND CONTACT RELEASE RETURN');
  const patient = await crew.register({ identity: IDENTITY });
  await act(dispatcher, 'missionPatientAdd', mission, { patientId: patient.id });
  expect(await doctor.numbers()).toEqual([patient.number]);
  await act(dispatcher, 'missionPatientRemove', mission, { patientId: patient.id });
  expect(await doctor.numbers()).toEqual([]);
});

test("a second mission shares its patient although the first one's grant has ended", async () => {
  const region = await heliRegion(hub);
  const { crew, desk, doctor, operatorId, request } = region;
  const { mission, patient } = await treating(region);
  await progress(desk, mission, 'RELEASE RETURN');
  await crew.change('patientAccessRevoke', patient, { organisationId: operatorId });
  expect(await doctor.numbers()).toEqual([]);
  await request({ patientId: patient.id });
  expect(await doctor.numbers()).toEqual([patient.number]);
});

test('a hospital that withdrew can confirm once the doctor chooses it again', async () => {
  const region = await heliRegion(hub);
  const { crew, doctor, hospital } = region;
  const { mission, patient } = await treating(region);
  const choose = () => act(doctor, 'missionHospitalChoose', mission, { hospitalId: hospital.id });
  const state = () => crew.patient(patient, 'status transportMode');
  await choose();
  await hospital.confirm(patient);
  await choose();
  expect(await state()).toMatchObject({ status: 'CONFIRMED' });
  await hospital.change('patientConfirmationWithdraw', patient);
  await progress(doctor, mission, 'DEPART');
  expect(await state()).toMatchObject({ status: 'COORDINATING' });
  await choose();
  expect(await state()).toEqual({ status: 'DESTINATION_RECORDED', transportMode: 'HELICOPTER' });
});

test('those who were rung are due again when the aircraft no longer comes their way', async () => {
  const { desk, hospitals, request } = await heliRegion(hub);
  const mission = await request({ rendezvous: { name: '架空の本線', expressway: true } });
  const due = async () =>
    (await read(desk, mission, 'calls { callee about calledAt }')).calls
      .filter(({ calledAt }) => !calledAt)
      .map(({ callee, about }) => `${callee} ${about}`);
  await act(desk, 'missionAccept', mission);
  await act(desk, 'missionCallLog', mission, { callee: 'EXPRESSWAY_OPERATOR' });
  await act(desk, 'missionRendezvousSet', mission, { rendezvous: { name: '架空の畑' } });
  await act(desk, 'missionEtaReport', mission, { eta: hub.at(MINUTE) });
  expect(await due()).toContain('EXPRESSWAY_OPERATOR SET_RENDEZVOUS');

  await progress(desk, mission, 'TAKE_OFF LAND CONTACT');
  const choice = { hospitalId: hospitals[1].id, condition: 'FIRE_DEPARTMENT' };
  await act(desk, 'missionHospitalChoose', mission, choice);
  await act(desk, 'missionCallLog', mission, { callee: 'HOSPITAL_PAD_MANAGER' });
  await progress(desk, mission, 'RELEASE');
  expect((await due()).filter((call) => /HOSPITAL|RECEIVING/.test(call))).toEqual([
    'HOSPITAL_PAD_MANAGER RELEASE',
  ]);
});

test('steps reported late carry their true time, and keep their order', async () => {
  const { desk, dispatcher, request } = await heliRegion(hub);
  const ago = (minutes) => hub.at(-minutes * MINUTE);
  const mission = await request({ at: ago(20) });
  await act(desk, 'missionAccept', mission, { at: ago(19) });
  await act(dispatcher, 'missionCancel', mission, { at: ago(10) });
  const takeOff = (at) =>
    desk.refusals('missionProgressRecord', { missionId: mission.id, step: 'TAKE_OFF', at });
  expect([
    await takeOff(ago(21)),
    await takeOff(ago(5)),
    await takeOff(ago(-30)),
    await takeOff(ago(15)),
  ]).toEqual([['TIMES_OUT_OF_ORDER at'], ['TIMES_OUT_OF_ORDER at'], ['IMPOSSIBLE_TIME at'], []]);
  const { steps, allowedSteps } = await read(
    desk,
    mission,
    'allowedSteps steps { step at recordedAt }',
  );
  expect(steps[2]).toEqual({
    step: 'TAKE_OFF',
    at: '2027-01-05T09:45:00+09:00',
    recordedAt: '2027-01-05T10:00:00+09:00',
  });
  expect(allowedSteps).toEqual(['RETURN']);
});

test('an unlisted hospital meets a condition, and an excluded patient goes only by road', async () => {
  const region = await heliRegion(hub);
  const {
    doctor,
    hospitals: [, unlisted],
  } = region;
  const { mission } = await treating(region);
  const choice = { missionId: mission.id, hospitalId: unlisted.id };
  expect(await doctor.refusals('missionHospitalChoose', choice)).toEqual([
    'CONDITION_NEEDED condition',
  ]);
  const supportFor = async (input) =>
    (
      await act(
        doctor,
        'missionHospitalChoose',
        mission,
        { ...choice, ...input },
        'destination { needsFireSupport }',
      )
    ).destination.needsFireSupport;
  expect([
    await supportFor({ condition: 'OWN_HELIPORT' }),
    await supportFor({ condition: 'OWN_AMBULANCE' }),
    await supportFor({ condition: 'FIRE_DEPARTMENT' }),
  ]).toEqual([false, true, true]);
  const offSite = await hub.hospital(region.area, { nationalListId: '3113112000017' });
  expect(await supportFor({ hospitalId: offSite.id })).toBe(true);
  await progress(doctor, mission, 'RELEASE');

  const excluded = await treating(region, { exclusions: ['class-1-infection'] });
  const toBase = { missionId: excluded.mission.id, hospitalId: region.hospital.id };
  expect(await doctor.refusals('missionHospitalChoose', toBase)).toEqual([
    'PATIENT_EXCLUDED transport',
  ]);
  expect(await doctor.refusals('missionHospitalChoose', { ...toBase, transport: 'ROAD' })).toEqual(
    [],
  );
});

test('after an abort with the patient aboard the doctor goes on by road, and a polling EMR sees it', async () => {
  const region = await heliRegion(hub);
  const { doctor, pilot, desk, hospital, request } = region;
  const emr = await hub.client('EMR', hospital.id);
  const { mission, patient } = await treating(region);
  await act(doctor, 'missionHospitalChoose', mission, { hospitalId: hospital.id });
  await hospital.confirm(patient);
  await progress(pilot, mission, 'DEPART');
  const { currentTo } = (await emr.query('{ emrRecords { currentTo } }')).emrRecords;
  expect(await act(pilot, 'missionAbort', mission, { reason: 'WEATHER' })).toMatchObject({
    status: 'TREATING',
  });
  const next = await request();
  expect(await desk.refusals('missionAccept', { missionId: next.id })).toEqual([
    'AIRCRAFT_COMMITTED aircraftId',
  ]);
  await act(doctor, 'missionHospitalChoose', mission, {
    hospitalId: hospital.id,
    transport: 'ROAD',
  });
  const { emrRecords } = await emr.query(
    `{ emrRecords(updatedSince: "${currentTo}") { nodes { patient { transportMode } } } }`,
  );
  expect(emrRecords.nodes).toEqual([
    { patient: { transportMode: 'AMBULANCE_WITH_FLIGHT_DOCTOR' } },
  ]);

  await progress(doctor, mission, 'DEPART ARRIVE HAND_OVER');
  const onTheWayHome = await act(desk, 'missionAccept', next, {}, 'follows { id status }');
  expect(onTheWayHome.follows).toEqual({ id: mission.id, status: 'COMPLETED' });
});

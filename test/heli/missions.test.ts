import { DAY, MINUTE } from '../../platform/clock.ts';
import { dump } from '../support/database.ts';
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

test('a name typed into a remark does not reach the desk', async () => {
  const { crew, dispatcher, desk, doctor, request } = await heliRegion(hub);
  const { incident } = await dispatcher.mutate(
    'incidentOpen',
    { crewIds: [crew.id] },
    'incident { id }',
  );
  const patient = await crew.register({ incidentId: incident.id, identity: IDENTITY });
  const note = `${IDENTITY.name}、右脚`;
  const mission = await request({ incidentId: incident.id, note });
  await act(crew, 'missionProgressRecord', mission, { step: 'REPORT_SCENE', note });
  await act(crew, 'missionPatientAdd', mission, { patientId: patient.id });
  await act(doctor, 'missionCallLog', mission, { callee: 'POLICE', note });
  await act(desk, 'missionAccept', mission, { note: '西から進入' });
  const { steps, calls } = await read(desk, mission, 'steps { note } calls { note }');
  expect([...steps, ...calls].flatMap((each) => each.note ?? [])).toEqual([
    '〇〇、右脚',
    '〇〇、右脚',
    '西から進入',
    '〇〇、右脚',
  ]);
});

test("a typed rendezvous does not name the patient's house, and a school keeps its name", async () => {
  const { crew, desk, request } = await heliRegion(hub);
  const patient = await crew.register({ identity: IDENTITY });
  const mission = await request({ patientId: patient.id, rendezvous: { name: '架空太郎宅の前' } });
  const place = async () => read(desk, mission, 'rendezvous { name } times { safetyConfirmedAt }');
  const moveTo = async (name) => {
    await act(crew, 'missionRendezvousSet', mission, { rendezvous: { name } });
    return (await place()).rendezvous.name;
  };
  expect((await place()).rendezvous.name).toBe('〇〇宅の前');
  expect(await moveTo('架空小学校グラウンド')).toBe('架空小学校グラウンド');
  expect(await moveTo('小学校の隣、架空さんの畑')).toBe('小学校の隣、〇〇さんの畑');

  await act(desk, 'missionAccept', mission);
  await moveTo('仮名さんの畑');
  await progress(crew, mission, 'CONFIRM_SAFETY');
  expect(await moveTo('匿名さんの畑')).toBe('〇〇さんの畑');
  expect((await place()).times.safetyConfirmedAt).toBeNull();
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

test('between two licensed pads the sending doctor requests, once the others have agreed', async () => {
  const {
    plan,
    link,
    desk,
    doctor,
    hospitals: [base, sender],
  } = await heliRegion(hub);
  await link('chizu', sender.id);
  const mission = await act(
    sender,
    'missionTransferArrange',
    {},
    { plan, hospitalId: base.id },
    'id padToPad agreementsDue',
  );
  expect(mission).toMatchObject({ padToPad: true, agreementsDue: ['RECEIVING_DOCTOR', 'BASE'] });
  const missionId = mission.id;
  expect(await sender.refusals('missionTransferRequest', { missionId })).toEqual([
    'AGREEMENTS_MISSING missionId',
  ]);
  expect(await sender.refusals('missionAgreementRecord', { missionId, agreement: 'BASE' })).toEqual(
    ['AGREEMENT_NOT_YOURS agreement'],
  );
  await act(base, 'missionAgreementRecord', mission, { agreement: 'RECEIVING_DOCTOR' });
  await act(doctor, 'missionAgreementRecord', mission, { agreement: 'BASE' });
  await act(sender, 'missionTransferRequest', mission);
  await act(desk, 'missionAccept', mission);
  await progress(sender, mission, 'CONFIRM_SAFETY');
  expect(
    await progress(desk, mission, 'TAKE_OFF LAND CONTACT DEPART ARRIVE HAND_OVER RETURN'),
  ).toMatchObject({ status: 'COMPLETED' });
});

test("any other transfer is the fire department's request, and its sender sees the patient but cannot answer or confirm", async () => {
  const {
    plan,
    desk,
    dispatcher,
    departmentId,
    crew,
    hospitals: [base, sender],
  } = await heliRegion(hub);
  const wanted = { plan, hospitalId: base.id };
  expect(await sender.refusals('missionTransferArrange', wanted)).toEqual([
    'DEPARTMENT_NEEDED departmentId',
  ]);
  const mission = await act(
    sender,
    'missionTransferArrange',
    {},
    { ...wanted, departmentId },
    'id agreementsDue',
  );
  expect(mission.agreementsDue).toEqual(['RECEIVING_DOCTOR', 'BASE', 'SENDING_DEPARTMENT']);
  for (const agreement of mission.agreementsDue)
    await act(desk, 'missionAgreementRecord', mission, { agreement });
  expect(await sender.refusals('missionTransferRequest', { missionId: mission.id })).toEqual([
    'NOT_YOUR_STEP missionId',
  ]);
  await act(dispatcher, 'missionTransferRequest', mission);

  const patient = await crew.register({ identity: IDENTITY });
  await act(dispatcher, 'missionPatientAdd', mission, { patientId: patient.id });
  expect(await sender.patient(patient, 'destination { id } identity { name }')).toEqual({
    destination: { id: base.id },
    identity: null,
  });
  expect(await sender.refusals('patientConfirm', { patientId: patient.id })).toEqual([
    'NOT_FOUND patientId',
  ]);
  expect(
    await sender.refusals('acceptanceAnswer', { patientId: patient.id, decision: 'ACCEPT' }),
  ).toEqual(['NOT_FOUND patientId']);
  await base.answer(patient, 'ACCEPT');
  await base.confirm(patient);
  expect(await sender.refusals('patientConfirmationWithdraw', { patientId: patient.id })).toEqual([
    'NOT_FOUND patientId',
  ]);
});

test('the review counts by reason, month and department, leaves out drills, and is exported', async () => {
  const { desk, pilot, dispatcher, request, departmentId } = await heliRegion(hub);
  await act(desk, 'missionDecline', await request(), { reason: 'WEATHER' });
  await act(dispatcher, 'missionCancel', await request(), { reason: 'NOT_NEEDED' });
  const { incident } = await dispatcher.mutate('incidentOpen', { drill: true }, 'incident { id }');
  await act(desk, 'missionAccept', await request({ incidentId: incident.id }));
  let flown;
  for (const minutes of [12, 15, 30]) {
    flown = await request({ calledAt: hub.at(-minutes * MINUTE) });
    await act(desk, 'missionAccept', flown);
    await progress(desk, flown, 'TAKE_OFF LAND CONTACT RELEASE RETURN');
  }
  const REVIEW = `{ heliReview(from: "2027-01-05", to: "2027-01-05") { byMonthAndDepartment { month fireDepartment { id } figures {
    requests flights declinesByReason { reason count } cancellations meanCallToDoctorMinutes medianCallToDoctorMinutes
  } } } }`;
  const figures = {
    requests: 5,
    flights: 3,
    declinesByReason: [{ reason: 'WEATHER', count: 1 }],
    cancellations: 1,
    meanCallToDoctorMinutes: 19,
    medianCallToDoctorMinutes: 15,
  };
  for (const caller of [desk, dispatcher])
    expect((await caller.query(REVIEW)).heliReview.byMonthAndDepartment).toEqual([
      { month: '2027-01', fireDepartment: { id: departmentId }, figures },
    ]);
  const file = await (
    await desk.fetch('/exports/heli-review?from=2027-01-01&to=2027-01-31')
  ).text();
  expect(file.replaceAll('"', '')).toContain(
    '2027-01,Invented FIRE_DEPARTMENT,5,0,0,3,1,1,0,0,3,19,15,0,1,',
  );

  const report = { kind: 'INCIDENT', category: 'GROUND', description: '砂が舞った' };
  await dispatcher.mutate('heliSafetyReportFile', { ...report, missionId: flown.id });
  await pilot.mutate('heliSafetyReportFile', { ...report, kind: 'ACCIDENT' });
  const kinds = async (caller) =>
    (await caller.query('{ heliSafetyReports { nodes { kind } } }')).heliSafetyReports.nodes.map(
      ({ kind }) => kind,
    );
  expect([await kinds(desk), await kinds(dispatcher)]).toEqual([
    ['ACCIDENT', 'INCIDENT'],
    ['INCIDENT'],
  ]);
});

test('free text and places are erased when the retention ends', async () => {
  const { desk, request } = await heliRegion(hub);
  const position = { latitude: 35.4, longitude: 133.4 };
  const mission = await request({
    position,
    note: '秘密',
    fireHelicopter: '秘密',
    rendezvous: { name: '秘密の畑', position },
  });
  const { operation } = await desk.mutate(
    'heliOperationPropose',
    { kind: 'LOCAL', name: '架空の地震', prefectureCodes: ['31'], requestedBy: '秘密' },
    'operation { id approvals { id } }',
  );
  const operationId = operation.id;
  const approver = operation.approvals[0].id;
  await desk.mutate('heliOperationApprove', { operationId, approver, givenBy: '秘密' });
  await desk.mutate('heliOperationEnd', { operationId });
  await act(desk, 'missionCallLog', mission, {
    callee: 'POLICE',
    callerName: '秘密',
    note: '秘密',
  });
  await desk.mutate('heliSafetyReportFile', {
    kind: 'INCIDENT',
    category: 'OTHER',
    description: '秘密',
  });
  const everything = async () =>
    JSON.stringify(
      await desk.query(`{ heliSafetyReports { nodes { description } } mission(id: "${mission.id}") {
      position { latitude } rendezvous { name position { latitude } } steps { note } calls { callerName note }
    } }`),
    );
  expect((await everything()).match(/秘密|35\.4/g)).toHaveLength(7);
  await hub.pass(90 * DAY);
  expect(await everything()).not.toMatch(/秘密|35\.4/);
  expect(await dump(hub.databaseUrl)).not.toContain('秘密');
  const { auditEntries } = await hub.admin.query(
    `{ auditEntries(subjectId: "${mission.id}", action: "missionErase") { nodes { at } } }`,
  );
  expect(auditEntries.nodes).toHaveLength(1);
  expect(await desk.refusals('missionAccept', { missionId: mission.id })).toEqual([
    'ERASED missionId',
  ]);
});

test('a mission that is forgotten until its erasure frees its aircraft', async () => {
  const { desk, plan, request } = await heliRegion(hub);
  await act(desk, 'missionAccept', await request());
  await hub.pass(90 * DAY);
  expect(
    await desk.query(
      `{ heliAircraft(plan: "${plan}") { state } missions(open: true) { nodes { id } } }`,
    ),
  ).toEqual({ heliAircraft: [{ state: 'READY' }], missions: { nodes: [] } });
  expect((await act(desk, 'missionAccept', await request())).status).toBe('ACCEPTED');
});

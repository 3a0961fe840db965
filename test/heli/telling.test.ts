import { DAY, MINUTE } from '../../platform/clock.ts';
import { useHub } from '../support/hub.ts';
import { useReceivers } from '../support/receiver.ts';
import { act, heliRegion, landingPoint, progress, read } from './support.ts';

const hub = useHub({ work: true, KYUKYU_OUTBOUND_ALLOW_LIST: 'http://127.0.0.1:*' });
const receiver = useReceivers();

async function inbox(caller) {
  await hub.settled();
  const { notices } = await caller.query(
    '{ notices { nodes { kind text crew { id } patient { id } } } }',
  );
  return notices.nodes
    .filter(({ kind, crew }) => kind.startsWith('HELI') && (!crew || crew.id === caller.id))
    .reverse();
}
const titles = async (caller) =>
  (await inbox(caller)).map(({ text }) => /【ドクターヘリ ?(.+?)】/.exec(text)[1]);

test('a dispatcher is prompted once for each keyword, and not for a drill', async () => {
  const { dispatcher } = await heliRegion(hub);
  const { missions } = await dispatcher.query('{ missions { eventCursor } }');
  const live = dispatcher.subscribe(
    `subscription { heliEvents(after: "${missions.eventCursor}") { kind incident { number heliAssessment { matches { id } } } } }`,
  );
  const post = (input) => dispatcher.mutate('incidentDispatch', { calledAt: hub.at(), ...input });
  await post({ number: '1', callText: '胸が痛い', patientAge: 25 });
  await post({ number: '2', callText: '意識がない', drill: true });
  await post({ number: '3', callText: '架空太郎さんが胸が痛い', patientAge: 70 });
  expect(await live.take(1)).toEqual([
    {
      kind: 'CRITERIA_MET',
      incident: { number: '3', heliAssessment: { matches: [{ id: 'chest-pain' }] } },
    },
  ]);
  await live.close();
  await post({ number: '3', address: '架空' });
  expect((await inbox(dispatcher)).map(({ text }) => text)).toEqual([
    '【ドクターヘリ要請を検討】\n40歳以上の胸痛又は背部痛\n鳥取県ドクターヘリ要請基準',
  ]);
  await post({ number: '3', callText: '胸が痛い。意識がなくなった' });
  expect(await inbox(dispatcher)).toHaveLength(2);
});

test('each step tells the parties that the annex names, and lists the calls to those with no account', async () => {
  const {
    dispatcher,
    crew,
    desk,
    pilot,
    doctor,
    hospitals: [base, other],
    request,
    link,
    operatorId,
  } = await heliRegion(hub);
  const neighbour = await hub.user('DISPATCHER', await hub.organisation('FIRE_DEPARTMENT', '31'));
  await link('tottori-central', neighbour.id);
  await hub.create('phoneNumber', { organisationId: operatorId, number: '090-0000-0001' });
  const { incident } = await dispatcher.mutate('incidentOpen', {}, 'incident { id }');
  const landingPointId = await landingPoint(hub, { municipalityCode: '31203', expressway: true });
  const mission = await request({
    incidentId: incident.id,
    rendezvous: { landingPointId },
    fireHelicopter: '架空号',
    note: '秘密',
  });
  await dispatcher.mutate('incidentUpdate', { incidentId: incident.id, crewIds: [crew.id] });
  await hub.settled();

  const calls = async () =>
    (await read(desk, mission, 'calls { callee calledAt callerName }')).calls;
  expect((await calls()).map(({ callee }) => callee)).toEqual([
    'SITE_MANAGER',
    'POLICE',
    'EXPRESSWAY_OPERATOR',
    'FIRE_HELICOPTER',
  ]);
  await act(neighbour, 'missionCallLog', mission, { callee: 'POLICE', at: hub.at(-MINUTE) });
  expect((await calls())[0]).toEqual({
    callee: 'POLICE',
    calledAt: '2027-01-05T09:59:00+09:00',
    callerName: 'Invented DISPATCHER',
  });

  await act(desk, 'missionAccept', mission);
  await act(desk, 'missionEtaReport', mission, { eta: hub.at(12 * MINUTE) });
  await progress(neighbour, mission, 'CONFIRM_SAFETY');
  await progress(pilot, mission, 'TAKE_OFF LAND');
  await progress(doctor, mission, 'CONTACT');
  await act(doctor, 'missionHospitalChoose', mission, {
    hospitalId: other.id,
    condition: 'OWN_HELIPORT',
  });
  await act(doctor, 'missionHospitalChoose', mission, { hospitalId: base.id });
  await act(desk, 'missionEtaReport', mission, { place: 'HOSPITAL', eta: hub.at(40 * MINUTE) });

  expect(await titles(dispatcher)).toEqual([
    '出動決定',
    '到着予定',
    '安全確保完了',
    '離陸',
    '着陸',
    '搬送先決定',
    '搬送先決定',
  ]);
  expect(await titles(crew)).toEqual(['出動決定', '到着予定', '搬送先決定', '搬送先決定']);
  expect(await titles(neighbour)).toEqual(['出動要請', '出動決定', '到着予定']);
  expect(await titles(other)).toEqual(['搬送先決定', '行き先変更']);
  expect((await inbox(base)).at(-1).text).toContain('到着予定 10:40');
  const { smsOutbox } = await desk.query('{ smsOutbox { nodes { text } } }');
  expect(smsOutbox.nodes.at(-1).text).toBe(
    `【ドクターヘリ 出動要請】${mission.number} 10:00\n救急現場\n離着陸場所: 架空の広場（高速道路）\n消防防災ヘリと連携\n${hub.url}/#/missions/${mission.id}`,
  );
  const { heliEvents } = await other.query('{ heliEvents { nodes { step mission { id } } } }');
  expect(heliEvents.nodes).toEqual(Array(2).fill({ step: 'CHOOSE_HOSPITAL', mission: null }));

  await act(dispatcher, 'missionCancel', mission);
  expect((await inbox(base)).at(-1).kind).toBe('HELI_STAND_DOWN');
  expect((await calls()).filter(({ calledAt }) => !calledAt).map(({ callee }) => callee)).toEqual([
    'POLICE',
  ]);
});

test('a new keyword prompts again after a mission was called off', async () => {
  const { dispatcher, request } = await heliRegion(hub);
  const { incident } = await dispatcher.mutate('incidentOpen', {}, 'incident { id }');
  const update = (callText) =>
    dispatcher.mutate('incidentUpdate', { incidentId: incident.id, callText });
  const mission = await request({ incidentId: incident.id });
  await update('腹痛');
  await act(dispatcher, 'missionCancel', mission, { reason: 'NOT_NEEDED' });
  await update('腹痛。意識がなくなった');
  expect(await titles(dispatcher)).toEqual(['要請を検討']);
});

test("a patient's crew stays on the mission when another incident of it changes", async () => {
  const { dispatcher, desk, crew, request } = await heliRegion(hub);
  const { incident } = await dispatcher.mutate('incidentOpen', {}, 'incident { id }');
  const mission = await request({ incidentId: incident.id });
  await act(dispatcher, 'missionPatientAdd', mission, { patientId: (await crew.register()).id });
  await dispatcher.mutate('incidentUpdate', { incidentId: incident.id, callText: '腹痛' });
  await hub.settled();
  await act(desk, 'missionDecline', mission, { reason: 'WEATHER' });
  expect(await titles(crew)).toEqual(['出動不可']);
});

test('the flight team hears when the hospital confirms or withdraws', async () => {
  const { crew, desk, doctor, hospital, request } = await heliRegion(hub);
  const patient = await crew.register();
  const mission = await request({ patientId: patient.id });
  await act(desk, 'missionAccept', mission);
  await progress(desk, mission, 'TAKE_OFF LAND CONTACT');
  await act(desk, 'missionHospitalChoose', mission, { hospitalId: hospital.id });
  await hub.settled();
  await hospital.confirm(patient);
  await hospital.change('patientConfirmationWithdraw', patient);
  expect(await titles(doctor)).toEqual(['出動要請', '受入確定', '受入確定の取り下げ']);
});

test("a desk's own system gets its notices by webhook, once for each", async () => {
  const { operatorId, request } = await heliRegion(hub);
  const [system, server] = [await hub.client('HELI_DESK', operatorId), await receiver()];
  await system.mutate('webhookCreate', { url: server.url });
  const mission = await request();
  await hub.settled();
  expect(server.requests.map(({ body }) => JSON.parse(body))).toMatchObject([
    { type: 'notice.heli_mission', data: { missionId: mission.id } },
  ]);
});

test("a drill's mission tells nobody, and leaves the aircraft free", async () => {
  const { dispatcher, desk, hospital, request, plan } = await heliRegion(hub);
  const { incident } = await dispatcher.mutate('incidentOpen', { drill: true }, 'incident { id }');
  const mission = await request({ incidentId: incident.id });
  await act(desk, 'missionAccept', mission);
  await progress(desk, mission, 'TAKE_OFF LAND CONTACT');
  await act(desk, 'missionHospitalChoose', mission, { hospitalId: hospital.id });
  expect([
    await inbox(desk),
    await inbox(dispatcher),
    await inbox(hospital),
    await read(hospital, mission, 'id'),
  ]).toEqual([[], [], [], null]);
  expect(await desk.query(`{ heliAircraft(plan: "${plan}") { state } }`)).toEqual({
    heliAircraft: [{ state: 'READY' }],
  });
});

async function propose(desk, input) {
  const selection = 'operation { id beyondRange approvals { id } }';
  return (await desk.mutate('heliOperationPropose', { name: '架空の災害', ...input }, selection))
    .operation;
}

test('an approved disaster operation suspends normal service, and every department hears of both ends', async () => {
  const { desk, dispatcher, request, link } = await heliRegion(hub);
  const far = await hub.user('DISPATCHER', await hub.organisation('FIRE_DEPARTMENT', '32'));
  await link('oki', far.id);
  const waiting = await request();
  const quake = {
    kind: 'WIDE_AREA',
    prefectureCodes: ['22'],
    position: { latitude: 34.7, longitude: 137.7 },
  };
  expect(await desk.refusals('heliOperationPropose', { ...quake, name: 'x' })).toEqual([
    'DISASTER_REQUEST_NEEDED requestedBy',
  ]);
  const {
    id: operationId,
    beyondRange,
    approvals,
  } = await propose(desk, { ...quake, requestedBy: 'DMAT事務局' });
  expect([beyondRange, approvals.map(({ id }) => id)]).toEqual([
    true,
    ['base-hospital', 'kansai-union', 'prefecture', 'air-operator'],
  ]);

  const office = await hub.user('PREFECTURE', await hub.organisation('PREFECTURE', '31'));
  expect(
    await office.refusals('heliOperationApprove', { operationId, approver: 'kansai-union' }),
  ).toEqual(['NOT_IN_PLAN approver']);
  await office.mutate('heliOperationApprove', { operationId, approver: 'prefecture' });
  expect(await desk.refusals('heliOperationStart', { operationId })).toEqual([
    'APPROVALS_MISSING operationId',
  ]);
  for (const { id: approver } of approvals)
    await desk.mutate('heliOperationApprove', { operationId, approver });
  await desk.mutate('heliOperationStart', { operationId });

  expect(await desk.refusals('missionAccept', { missionId: waiting.id })).toEqual([
    'SERVICE_SUSPENDED missionId',
  ]);
  expect(await request({}, 'status declineReason')).toEqual({
    status: 'DECLINED',
    declineReason: 'DISASTER',
  });
  const task = await act(desk, 'missionTaskRequest', {}, { operationId, task: 'RECONNAISSANCE' });
  await act(desk, 'missionAccept', task);
  expect(await progress(desk, task, 'TAKE_OFF RELEASE RETURN')).toMatchObject({
    status: 'COMPLETED',
  });

  await desk.mutate('heliOperationEnd', { operationId });
  for (const department of [dispatcher, far]) {
    const news = (await inbox(department)).filter(({ kind }) => kind === 'HELI_SERVICE');
    expect(news.map(({ text }) => text.split('\n').at(-1))).toEqual([
      '災害運用のため、通常運航を停止します。',
      '通常運航を再開しました。',
    ]);
  }
  expect(await desk.refusals('missionAccept', { missionId: waiting.id })).toEqual([]);
});

test('cover for a neighbour widens the range while it lasts', async () => {
  const { desk, plan } = await heliRegion(hub);
  const { dispatcher } = await hub.region({ prefecture: '28' });
  const { id: operationId } = await propose(desk, {
    kind: 'COVER',
    zones: [{ code: '28209', flightMinutes: 40 }],
    departmentIds: [dispatcher.id],
  });
  const window = async () =>
    (
      await desk.query(
        `{ at: heliRequestWindow(plan: "${plan}", municipalityCode: "28209", date: "2027-01-05") { lastRequestAt } }`,
      )
    ).at;
  await desk.mutate('heliOperationStart', { operationId });
  expect(await window()).toEqual({ lastRequestAt: '2027-01-05T14:10:00+09:00' });
  const mission = await act(
    dispatcher,
    'missionRequest',
    {},
    { municipalityCode: '28209' },
    'status warnings { code }',
  );
  expect(mission).toEqual({ status: 'REQUESTED', warnings: [{ code: 'OTHER_CRITERIA' }] });
  await desk.mutate('heliOperationEnd', { operationId });
  expect([await window(), await titles(dispatcher)]).toEqual([null, ['運航情報', '運航情報']]);
});

test('after a disaster a rooftop pad is unusable until it is checked', async () => {
  const { desk, doctor, hospital, request } = await heliRegion(hub);
  const landingPointId = await landingPoint(hub, { municipalityCode: '31202', rooftop: true });
  const { id: operationId, approvals } = await propose(desk, {
    kind: 'LOCAL',
    prefectureCodes: ['31'],
    requestedBy: '架空市',
  });
  for (const { id: approver } of approvals)
    await desk.mutate('heliOperationApprove', { operationId, approver });
  await desk.mutate('heliOperationStart', { operationId });
  await desk.mutate('heliOperationEnd', { operationId });

  const mission = await request();
  const place = { missionId: mission.id, rendezvous: { landingPointId } };
  expect(await desk.refusals('missionRendezvousSet', place)).toEqual([
    'ROOFTOP_UNCHECKED rendezvous.landingPointId',
  ]);
  await desk.mutate('heliPadCheck', { landingPointId });
  expect(await desk.refusals('missionRendezvousSet', place)).toEqual([]);
  await act(desk, 'missionAccept', mission);
  await progress(desk, mission, 'TAKE_OFF LAND CONTACT');
  const choice = { missionId: mission.id, hospitalId: hospital.id };
  expect(await doctor.refusals('missionHospitalChoose', choice)).toEqual([
    'ROOFTOP_UNCHECKED hospitalId',
  ]);
  await hospital.mutate('heliPadCheck', { hospitalId: hospital.id });
  expect(await doctor.refusals('missionHospitalChoose', choice)).toEqual([]);
});

test('a mission hears that its landing point has closed, unless it has landed or the closure is days away', async () => {
  const { desk, dispatcher, request } = await heliRegion(hub);
  const landingPointId = await landingPoint(hub, {});
  const mission = await request({ rendezvous: { landingPointId } });
  await act(desk, 'missionAccept', mission);
  const heard = async (caller) =>
    (await titles(caller)).filter((title) => title === '離着陸場所の閉鎖').length;

  await desk.mutate('landingPointClose', { landingPointId, from: hub.at(3 * DAY) });
  expect(await heard(dispatcher)).toBe(0);
  await desk.mutate('landingPointClose', { landingPointId });
  expect([await heard(desk), await heard(dispatcher)]).toEqual([1, 1]);
  await desk.mutate('landingPointReopen', { landingPointId });
  await progress(desk, mission, 'TAKE_OFF LAND');
  await desk.mutate('landingPointClose', { landingPointId });
  expect(await heard(dispatcher)).toBe(1);
});

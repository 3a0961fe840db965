import { DAY } from '../../platform/clock.ts';
import { dump } from '../support/database.ts';
import { IDENTITY, useHub } from '../support/hub.ts';
import { act, heliRegion, progress, read } from './support.ts';

const hub = useHub();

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

// An invented region that has used each part of the hub. Add to it when a release stores something new.
import { readFileSync } from 'node:fs';
import { HOUR, MINUTE } from '../../platform/clock.ts';
import { controlRoom, TO_COMPRESSIONS } from '../guidance/control-room.ts';
import { act, addAircraft, landingPoint, progress } from '../heli/support.ts';
import { sealEverywhere } from '../operations/sealed-values.ts';
import { IDENTITY } from '../support/hub.ts';

const POSITION = { latitude: 35.452, longitude: 133.372 };
const example = (name) => readFileSync(new URL(`../../examples/${name}`, import.meta.url), 'utf8');

async function describeHospital(hub, { hospital, area }, prefecture) {
  await hub.create('phoneNumber', { hospitalId: hospital.id, number: '090-0000-0001' });
  await hospital.mutate('hospitalProfileSet', {
    emergencyLevel: 'SECONDARY',
    departments: ['CARDIOLOGY'],
    capabilities: ['BURNS'],
  });
  await hospital.mutate('bedsReport', { beds: [{ kind: 'EMERGENCY', free: 3 }] });
  await hospital.mutate('rotaShiftSet', { startsAt: hub.at(), endsAt: hub.at(8 * HOUR) });
  const diversion = { department: 'CARDIOLOGY', reason: 'BUSY', until: hub.at(8 * HOUR) };
  await hospital.mutate('diversionDeclare', diversion);
  await hub.admin.mutate('rankingWeightsSet', { areaCode: area, beds: 7 });
  await hub.admin.mutate('noticePolicySet', { areaCode: area, includesComplaint: true });
  await prefecture.mutate('operatingModeSet', { mode: 'ALERT' });
  await hospital.mutate('urgentReportFile', { report: { noWater: true, note: '架空の断水' } });
  const columns = [
    { header: '施設', item: 'emisCode' },
    { header: '日時', item: 'reportedAt' },
    { header: '水', item: 'urgent.noWater' },
  ];
  await prefecture.mutate('emisProfileSave', { name: 'own', columns });
}

async function transport(hub, { crew, hospital, hospitals, office }) {
  const patient = await crew.register({ identity: IDENTITY, sex: 'MALE', complaint: '息苦しい' });
  const patientId = patient.id;
  await crew.mutate('vitalsRecord', { patientId, vitals: { pulse: 88, temperature: 36.5 } });
  await crew.mutate('enquiryLog', { patientId, unlistedHospital: '架空医院', result: 'ACCEPTED' });
  await hospitals[1].answer(patient, 'DECLINE', 'BUSY');
  await hospital.answer(patient, 'ACCEPT');
  await hospital.confirm(patient);
  hub.time += MINUTE;
  await crew.change('patientTimesRecord', patient, { departedAt: hub.at() });
  await hospital.mutate('outcomeRecord', { patientId, diagnosis: '狭心症', severity: 'MODERATE' });
  await office.mutate('oaProfileSave', { json: example('fire-oa/two-tables-coded.json') });
  const record = { stationCode: '1', dispatchNumber: '17', age: 71, accidentType: 'ILLNESS' };
  await office.mutate('transportsImport', {
    records: [{ row: 1, calledAt: hub.at(-5 * HOUR), ...record }],
  });
}

async function guide(hub, { office, dispatcher }, call) {
  await call.answer(TO_COMPRESSIONS);
  await office.mutate('guidanceReviewFlag', { logId: call.logId, reason: '架空の理由' });
  const { guidanceCurriculum, guidanceScenarios } = await office.query(
    '{ guidanceCurriculum { key } guidanceScenarios { key } }',
  );
  await office.mutate('guidanceTrainingRecord', {
    item: guidanceCurriculum[0].key,
    lecturerId: dispatcher.accountId,
    participantIds: [dispatcher.accountId],
    startedAt: hub.at(-2 * HOUR),
    endedAt: hub.at(-HOUR),
  });
  const drill = { scenario: guidanceScenarios[0].key, traineeId: dispatcher.accountId };
  await office.mutate('guidanceDrillStart', drill);
}

async function fly(hub, { departmentId, hospital, dispatcher, crew }) {
  const plan = 'tottori';
  await hub.admin.mutate('heliPlanPublish', { definition: example('heli-plan.json') });
  const { desk } = await addAircraft(hub, plan);
  const links = { 'tottori-west': departmentId, 'tottori-university': hospital.id };
  for (const [entry, organisationId] of Object.entries(links))
    await hub.admin.mutate('heliPlanLink', { plan, entry, organisationId });
  const geometry =
    '{"type":"Polygon","coordinates":[[[133,35],[134,35],[134,36],[133,36],[133,35]]]}';
  await hub.admin.mutate('boundariesImport', {
    records: [{ row: 1, code: '31202', name: '米子市', geometry }],
  });
  const landingPointId = await landingPoint(hub, { municipalityCode: '31202', position: POSITION });
  const mission = await act(dispatcher, 'missionRequest', {}, { plan, municipalityCode: '31202' });
  await act(desk, 'missionAccept', mission);
  await act(dispatcher, 'missionRendezvousSet', mission, { rendezvous: { landingPointId } });
  const patient = await crew.register({ complaint: '転落', position: POSITION });
  await act(dispatcher, 'missionPatientAdd', mission, { patientId: patient.id });
  await progress(desk, mission, 'TAKE_OFF');
  const report = { kind: 'ACCIDENT', category: 'COMMUNICATION', description: '架空の報告' };
  await desk.mutate('heliSafetyReportFile', { missionId: mission.id, ...report });
  await act(desk, 'missionCallLog', mission, { callee: 'EXPRESSWAY_OPERATOR', note: '架空の連絡' });
  await desk.mutate('heliOperationPropose', {
    kind: 'LOCAL',
    name: '架空の地震',
    requestedBy: '架空の知事',
    prefectureCodes: ['31'],
  });
  return desk;
}

/** Resolves with the accounts that read the sample, and the credentials that it has given out. */
export async function fillWithSample(hub) {
  const room = await controlRoom(hub, 'akita', { hospitals: 2, prefecture: '31' });
  const { crew, hospital, office, dispatcher } = room;
  const prefecture = await hub.user('PREFECTURE', await hub.organisation('PREFECTURE', '31'));
  const { patient, user, call, emr, partner, server } = await sealEverywhere(hub, room);
  await describeHospital(hub, room, prefecture);
  await transport(hub, room);
  await guide(hub, room, call);
  const desk = await fly(hub, room);
  await hub.settled();
  // So that a delivery and its job are waiting.
  server.answer = () => ({ status: 503 });
  await crew.register();
  await hub.settled();
  await server.stop();

  const readers = { hospital, office, dispatcher, prefecture, emr, partner, desk };
  return {
    accounts: {
      admin: user.id,
      ...Object.fromEntries(
        Object.entries(readers).map(([name, { accountId }]) => [name, accountId]),
      ),
    },
    user: { id: user.id, email: user.email, password: user.password, key: user.key },
    client: { client_id: emr.accountId, client_secret: emr.secret },
    qrSecret: crew.qrSecret,
    patient,
  };
}

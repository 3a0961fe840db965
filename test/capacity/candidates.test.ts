import { serviceActor } from '../../platform/access/actor.ts';
import { openSession } from '../../platform/access/sessions.ts';
import { DAY, HOUR } from '../../platform/clock.ts';
import { actingAs } from '../../platform/services.ts';
import { candidatesFor } from '../../subgraphs/hospitals/candidates/candidates.ts';
import { NEARBY } from '../../subgraphs/hospitals/candidates/nearby.ts';
import { Client } from '../support/client.ts';
import { useHub } from '../support/hub.ts';
import { realFile, withRealFiles } from '../support/real-files.ts';

const hub = useHub({ work: true });

// Each test has a longitude of its own. 0.1 degrees of latitude are 11.1 km.
const north = (longitude, tenths) => ({ position: { latitude: 30 + tenths / 10, longitude } });

async function candidates(caller, patient) {
  const selection = 'candidates { available score hospital { id name } reasons { code message } }';
  return (await caller.patient(patient, selection)).candidates.map(
    ({ hospital, reasons, ...rest }) => ({
      ...hospital,
      ...rest,
      codes: reasons.map(({ code }) => code),
      messages: reasons.map(({ message }) => message),
    }),
  );
}
const ids = (hospitals) => hospitals.map(({ id }) => id);

test('a hospital on diversion is listed last, until the clock alone ends that', async () => {
  const {
    crew,
    hospitals: [first, second],
  } = await hub.region({ hospitals: 2 });
  const patient = await crew.register();
  const open = { available: true, codes: ['SCENE_POSITION_UNKNOWN', 'BEDS_UNKNOWN'] };
  const until = '2027-01-05T18:00:00+09:00';
  expect(
    await first.mutate('diversionDeclare', { until, note: 'CT故障' }, 'diversion { until }'),
  ).toMatchObject({ diversion: { until } });
  const during = await candidates(crew, patient);
  expect(during).toMatchObject([
    { id: second.id, ...open },
    { id: first.id, available: false },
  ]);
  expect(during[1].messages[0]).toBe('On diversion until 01/05 18:00.');
  hub.time += 8 * HOUR;
  expect(await candidates(crew, patient)).toMatchObject([
    { id: first.id, ...open },
    { id: second.id, ...open },
  ]);
});

test('candidates are the area’s members, the asked and family hospitals, and those nearby in any prefecture', async () => {
  const { area, crew } = await hub.region({ hospitals: 0 });
  const abroad = await hub.area('23');
  await hub.hospital(area, { name: 'Member', ...north(140, 1) });
  await hub.hospital(area, { name: 'Unplaced' });
  await hub.hospital(abroad, { name: 'Over the border', ...north(140, 2) });
  await hub.create('hospital', { name: 'No member', ...north(140, 0) });
  await hub.hospital(abroad, { name: 'Too far', ...north(140, 4) });
  const archived = await hub.hospital(area, north(140, 0));
  await hub.admin.mutate('hospitalArchive', { hospitalId: archived.id });
  const asked = await hub.hospital(abroad, { name: 'Asked', ...north(140, 9) });
  const family = await hub.hospital(abroad, { name: 'Family', ...north(140, 9) });
  const patient = await crew.register({
    ...north(140, 0),
    areaCodes: [area],
    askedHospitalIds: [asked.id],
    familyHospitalId: family.id,
  });
  const listed = await candidates(crew, patient);
  expect(listed.map(({ name, score, codes }) => `${name} ${score} ${codes.join(' ')}`)).toEqual([
    'Member -11.1 DISTANCE BEDS_UNKNOWN',
    'Unplaced -15 HOSPITAL_POSITION_UNKNOWN BEDS_UNKNOWN',
    'Over the border -22.2 DISTANCE BEDS_UNKNOWN NOT_ASKED',
    'Family -35 DISTANCE FAMILY_HOSPITAL BEDS_UNKNOWN NOT_ASKED',
    'No member -50 NOT_MEMBER DISTANCE BEDS_UNKNOWN',
    'Asked -60 DISTANCE BEDS_UNKNOWN',
  ]);
});

test('profile, beds, rota, load, answers and phone calls all reach the ranking', async () => {
  const { crew, hospitals } = await hub.region({ hospitals: 5 });
  const [phoned, busy, usual, fitting, willing] = hospitals;
  await fitting.mutate('hospitalProfileSet', {
    emergencyLevel: 'TERTIARY',
    capabilities: ['CARDIAC'],
  });
  await fitting.mutate('bedsReport', { beds: [{ kind: 'GENERAL', free: 2 }] });
  await fitting.mutate('rotaShiftSet', { startsAt: hub.at(), endsAt: hub.at(HOUR) });
  await busy.confirm(await crew.register());
  const patient = await crew.register({
    complaint: '胸痛、片麻痺なし',
    triage: 'RED',
    familyDoctor: usual.name,
  });
  await willing.answer(patient, 'ACCEPT');
  await crew.mutate('enquiryLog', {
    patientId: patient.id,
    hospitalId: phoned.id,
    result: 'DECLINED',
  });
  await hub.settled();
  expect(await candidates(crew, patient)).toMatchObject([
    { id: willing.id, score: 100 },
    { id: fitting.id, score: 30 + 20 + 20 + 10 },
    { id: usual.id, score: 25 },
    { id: busy.id, score: -6 },
    { id: phoned.id, score: 0, available: false },
  ]);
});

test('a prefecture sets the weights of its own areas only, and null restores a default', async () => {
  const { area: areaCode, crew, hospital } = await hub.region();
  const [own, other] = [
    await hub.organisation('PREFECTURE', '22'),
    await hub.organisation('PREFECTURE', '23'),
  ];
  const [office, stranger] = [
    await hub.user('PREFECTURE', own),
    await hub.user('PREFECTURE', other),
  ];
  const patient = await crew.register({ familyHospitalId: hospital.id });
  await office.mutate('rankingWeightsSet', { areaCode, familyHospital: 7, rota: 0 });
  expect(await candidates(crew, patient)).toMatchObject([{ score: 7 }]);
  const { medicalArea } = await hub.admin.mutate(
    'rankingWeightsSet',
    { areaCode, familyHospital: null },
    'medicalArea { rankingWeights { familyHospital rota } }',
  );
  expect(medicalArea.rankingWeights).toEqual({ familyHospital: 25, rota: 0 });
  expect(await stranger.refusals('rankingWeightsSet', { areaCode })).toEqual([
    'OTHER_PREFECTURE areaCode',
  ]);
  expect(await office.refusals('rankingWeightsSet', { areaCode, beds: 101 })).toEqual([
    'OUT_OF_RANGE beds',
  ]);
  expect(await office.refusals('rankingWeightsSet', { areaCode: '2299' })).toEqual([
    'NOT_FOUND areaCode',
  ]);
});

test('background work gets candidates, and a bare reference to a hidden patient gets none', async () => {
  const { crew, hospital } = await hub.region();
  const patient = await crew.register();
  const service = new Client(
    hub,
    await openSession(hub.services.db, serviceActor, new Date(hub.time + DAY)),
  );
  expect(ids(await candidates(service, patient))).toEqual([hospital.id]);
  const administrator = actingAs(hub.services, { ...serviceActor, role: 'ADMIN' });
  expect(await candidatesFor(administrator, patient.id)).toBeNull();
});

test('a board of five patients takes as many statements as a board of one', async () => {
  const { crew } = await hub.region({ hospitals: 2 });
  const board = () =>
    crew.query(
      '{ patients { nodes { candidates { hospital { capacity { availability } activity { onTheWay } } } } } }',
    );
  await crew.register(north(142, 0));
  await board();
  const forOne = await hub.statementsOf(board);
  for (const details of [{}, north(142, 1), north(142, 2), {}]) await crew.register(details);
  expect(await hub.statementsOf(board)).toHaveLength(forOne.length);
});

withRealFiles('with the national list', () => {
  const scans = (plan) => [plan, ...(plan.Plans ?? []).flatMap(scans)];

  test('only the rows near the scene are read', async () => {
    const { created } = await hub.admin.import(
      'hospitals',
      realFile('hospitals/national-2025.csv'),
    );
    expect(created).toBeGreaterThan(7000);
    const { crew } = await hub.region({ hospitals: 0 });
    // 湖西市, at the border of Shizuoka and Aichi.
    const position = { latitude: 34.72, longitude: 137.5 };
    const patient = await crew.register({ position });
    let found;
    const statements = await hub.statementsOf(async () => {
      found = await crew.patient(patient, 'candidates { distanceKm hospital { prefectureCode } }');
    });
    expect(found.candidates).toHaveLength(10);
    expect(new Set(found.candidates.map(({ hospital }) => hospital.prefectureCode))).toEqual(
      new Set(['22', '23']),
    );
    expect(Math.max(...found.candidates.map(({ distanceKm }) => distanceKm))).toBeLessThan(20);

    const others = statements.filter(
      (sql) => sql !== NEARBY && /FROM "?hospitals"?\."?hospitals/.test(sql),
    );
    expect(statements).toContain(NEARBY);
    expect(others.filter((sql) => !/"id" IN \(|(hospital|stored)\.id = ANY\(/.test(sql))).toEqual(
      [],
    );
    const [explained] = await hub.services.db.query(`EXPLAIN (ANALYZE, FORMAT JSON) ${NEARBY}`, [
      [position.latitude],
      [position.longitude],
    ]);
    const nodes = scans(explained['QUERY PLAN'][0].Plan);
    const [read, ...more] = nodes.filter((node) => node['Relation Name'] === 'hospitals');
    expect(more).toEqual([]);
    expect(nodes.map((node) => node['Index Name'])).toContain('hospitals_position');
    expect(read['Actual Rows'] + read['Rows Removed by Filter']).toBeLessThan(150);
  }, 60_000);
});

test('a disaster report moves a hospital down, and one that cannot receive is listed last', async () => {
  const { crew, hospitals } = await hub.region({ hospitals: 3, prefecture: '39' });
  const [collapsed, dry, whole] = hospitals;
  await collapsed.mutate('urgentReportFile', { report: { wardCollapse: true } });
  await dry.mutate('urgentReportFile', { report: { noWater: true } });
  expect(await candidates(crew, await crew.register())).toMatchObject([
    { id: whole.id, available: true },
    { id: dry.id, available: true, codes: expect.arrayContaining(['NEEDS_SUPPORT']) },
    { id: collapsed.id, available: false, codes: expect.arrayContaining(['CANNOT_RECEIVE']) },
  ]);
});

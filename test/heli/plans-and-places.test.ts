import { HOUR } from '../../platform/clock.ts';
import { codeOf } from '../support/client.ts';
import { useHub } from '../support/hub.ts';
import { realFile, withRealFiles } from '../support/real-files.ts';
import { EXAMPLE_PLAN } from './support.ts';

const hub = useHub();

const WINDOW = `query ($plan: String!, $code: String!, $date: Date!) {
  heliRequestWindow(plan: $plan, municipalityCode: $code, date: $date) { opensAt lastRequestAt closesAt flightMinutes planVersion }
}`;
const windowOf = async (plan, code, date) =>
  (await hub.admin.query(WINDOW, { plan, code, date })).heliRequestWindow;

/** Annex 5 as printed: the month, the end of all requests, and the zones of 10 to 30 minutes. */
const PRINTED = `04 17:25 16:35 16:25 16:15 16:05 15:55
  05 17:45 16:55 16:45 16:35 16:25 16:15
  06 17:45 16:55 16:45 16:35 16:25 16:15
  07 17:45 16:55 16:45 16:35 16:25 16:15
  08 17:30 16:40 16:30 16:20 16:10 16:00
  09 16:50 16:00 15:50 15:40 15:30 15:20
  10 16:10 15:20 15:10 15:00 14:50 14:40
  11 15:50 15:00 14:50 14:40 14:30 14:20
  12 15:50 15:00 14:50 14:40 14:30 14:20
  01 16:00 15:10 15:00 14:50 14:40 14:30
  02 16:30 15:40 15:30 15:20 15:10 15:00
  03 17:00 16:10 16:00 15:50 15:40 15:30`;

test('a new hub reproduces all 60 cut-offs of the printed timetable', async () => {
  for (const [month, closes, ...cutOffs] of PRINTED.split('\n').map((line) =>
    line.trim().split(' '),
  )) {
    const date = `2027-${month}-01`;
    const at = (time) => `${date}T${time}:00+09:00`;
    const windows = await Promise.all(
      ['31202', '31203', '31364', '31201', '31302'].map((code) => windowOf('tottori', code, date)),
    );
    expect(windows).toEqual(
      cutOffs.map((time, zone) => ({
        opensAt: at('08:30'),
        lastRequestAt: at(time),
        closesAt: at(closes),
        flightMinutes: 10 + 5 * zone,
        planVersion: 1,
      })),
    );
  }
});

test('the plan has 16 departments, 47 municipalities and 15 hospitals, and no window elsewhere', async () => {
  const { heliPlan } = await hub.admin.query(
    '{ heliPlan(key: "tottori") { departments { municipalities { flightMinutes } } hospitals { id } } }',
  );
  const zones = heliPlan.departments.flatMap((each) =>
    each.municipalities.map((town) => town.flightMinutes),
  );
  expect([10, 15, 20, 25, 30].map((zone) => zones.filter((each) => each === zone).length)).toEqual([
    12, 7, 8, 13, 7,
  ]);
  expect([heliPlan.departments.length, heliPlan.hospitals.length]).toEqual([16, 15]);
  expect(await windowOf('tottori', '22212', '2027-01-05')).toBeNull();
  const wrong = (variables) =>
    hub.admin
      .send(WINDOW, { plan: 'tottori', code: '31202', date: '2027-01-05', ...variables })
      .then(codeOf);
  expect([
    await wrong({ plan: 'x' }),
    await wrong({ code: '米子' }),
    await wrong({ date: '2027-02-30' }),
  ]).toEqual(['INVALID_VALUE', 'INVALID_VALUE', 'INVALID_DATE']);
});

test("an answer says whose criteria it applied, and when they stand in for another prefecture's", async () => {
  const { own, other } = await hub.admin.query(`{
    own: heliCriteriaMatches(plan: "tottori", callText: "胸が痛いです") { criterion matchedText ageUnknown criteriaOf { standsIn } }
    other: heliCallAssessment(plan: "tottori", callText: "発熱", prefectureCode: "32") { matches { id } criteriaOf { prefectureCode standsIn } }
  }`);
  expect(own).toEqual([
    {
      criterion: '40歳以上の胸痛又は背部痛',
      matchedText: '胸が痛いです',
      ageUnknown: true,
      criteriaOf: { standsIn: false },
    },
  ]);
  expect(other).toEqual({ matches: [], criteriaOf: { prefectureCode: '31', standsIn: true } });
});

test.each([
  ['findings: ["airway-burns"]', 'REQUEST'],
  ['findings: []', 'NOT_MET'],
  ['findings: ["primary-survey"], cardiacArrest: true', 'CARDIAC_ARREST'],
  ...['witnessed-vf', 'child-drowning', 'circulation-returned', 'arrest-before-crew'].map((id) => [
    `findings: ["${id}"], cardiacArrest: true`,
    'REQUEST',
  ]),
  ['findings: ["anaphylaxis"], exclusions: ["radioactive"]', 'EXCLUDED'],
])('at the scene, %s gives %s', async (given, advice) => {
  expect(
    await hub.admin.query(`{ heliSceneAssessment(plan: "tottori", ${given}) { advice } }`),
  ).toEqual({ heliSceneAssessment: { advice } });
});

test('another region needs only its plan, whose versions apply from their own days', async () => {
  await hub.admin.mutate('heliPlanPublish', { definition: EXAMPLE_PLAN });
  // 16:30, less 20 minutes at base, less 4 + 16 + 15 + 3 + 16.
  expect(await windowOf('enshu', '22212', '2027-01-05')).toMatchObject({
    opensAt: '2027-01-05T08:00:00+09:00',
    lastRequestAt: '2027-01-05T15:16:00+09:00',
  });
  const met = async (prefectureCode) =>
    (
      await hub.admin.query(
        `{ met: heliCriteriaMatches(plan: "enshu", callText: "マムシにかまれ、胸痛", age: 36, prefectureCode: "${prefectureCode}") { id } }`,
      )
    ).met;
  expect([await met('22'), await met('23')]).toEqual([
    [{ id: 'chest-pain' }],
    [{ id: 'snake-bite' }],
  ]);

  const { heliPlan } = await hub.admin.query('{ heliPlan(key: "enshu") { definition } }');
  const next = JSON.parse(heliPlan.definition);
  Object.assign(next, { effectiveFrom: '2027-02-01', minutes: { ...next.minutes, onScene: 25 } });
  await hub.admin.mutate('heliPlanPublish', { definition: JSON.stringify(next) });
  expect(await windowOf('enshu', '22212', '2027-01-31')).toMatchObject({ planVersion: 1 });
  expect(await windowOf('enshu', '22212', '2027-02-01')).toMatchObject({
    planVersion: 2,
    lastRequestAt: '2027-02-01T15:06:00+09:00',
  });
});

test.each([
  ['"standbyUntil": "16:30"', '"standbyUntil": "19:30"', 'In month 1'],
  ['"22221"', '"22212"', '22212 twice'],
  ['"hospital": "aozora"', '"hospital": "nowhere"', 'refers to nowhere'],
  ['"胸痛"', '"(胸+)+"', 'criteria.0.keywords.0.phrases.0'],
  ['"maxPatients"', '"maxPatient"', 'maxPatients'],
  ['{', '', 'JSON'],
])('a plan with %s changed to %s is refused', async (from, to, fault) => {
  const { userErrors } = await hub.admin.attempt('heliPlanPublish', {
    definition: EXAMPLE_PLAN.replace(from, to),
  });
  expect(userErrors[0].message).toContain(fault);
});

const LIST = `名称,市区町村コード,所在地,緯度,経度,散水,管理者,連絡先
架空第一グラウンド,312029,鳥取県米子市架空1,35.429,133.425,要,架空小学校,0859-00-0001
架空河川敷,31202,鳥取県米子市架空2,35.439,133.425,不要,,内線
架空河川敷,31202,鳥取県米子市架空3,35.529,133.425,,,
架空の逆,31202,,133.4,35.4,,,
架空第一グラウンド,31202,鳥取県米子市架空1,,,,,
架空の北,11002,北海道札幌市架空,,,,,`;

const near = async () =>
  (
    await hub.admin
      .query(`{ near: landingPointsNear(position: { latitude: 35.43, longitude: 133.425 }, first: 2) {
    distanceKm flightMinutes landingPoint { id address needsWatering managerPhone }
  } }`)
  ).near;

test('a list of landing points is imported once, with its faults named by row', async () => {
  const faults = (notes) => notes.map(({ row, code }) => `${row} ${code}`);
  const dry = await hub.admin.import('landing-points', LIST, '?dryRun=true');
  expect(dry.records.map((each) => [each.municipalityCode, each.location?.latitude])).toEqual([
    ['31202', 35.429],
    ['31202', 35.439],
    ['31202', 35.529],
    ['01100', undefined],
  ]);
  expect(await near()).toEqual([]);
  const report = await hub.admin.import('landing-points', LIST);
  expect([report.created, faults(report.rejected), faults(report.warnings)]).toEqual([
    4,
    ['5 POSITION_SWAPPED', '6 DUPLICATE_ROW'],
    ['3 CELL_IGNORED', '7 POSITION_UNKNOWN'],
  ]);
  expect(
    await hub.admin.import('landing-points', LIST.replace('架空小学校', '架空中学校')),
  ).toMatchObject({ created: 0, updated: 1, unchanged: 3 });
  expect((await hub.admin.import('landing-points', 'a,b\n1,2')).status).toBe(422);
});

test('the nearest points come with distance and flight time, and leave out one while it is closed', async () => {
  const [first, second] = await near();
  // 0.1 degrees east of the base is 9.1 km, which takes 2.7 minutes.
  expect(first).toMatchObject({
    distanceKm: 0.11,
    flightMinutes: 3,
    landingPoint: { needsWatering: true, managerPhone: '0859-00-0001' },
  });
  const closure = { landingPointId: first.landingPoint.id, until: hub.at(HOUR), reason: '運動会' };
  const dispatcherIn = async (prefecture) =>
    hub.user('DISPATCHER', await hub.organisation('FIRE_DEPARTMENT', prefecture));
  expect(await (await dispatcherIn('22')).refusals('landingPointClose', closure)).toEqual([
    'NOT_KEEPER landingPointId',
  ]);
  await (await dispatcherIn('31')).mutate('landingPointClose', closure);
  expect((await near())[0]).toEqual(second);
  await hub.pass(HOUR);
  expect((await near())[0]).toEqual(first);
});

withRealFiles('real files', () => {
  test("Yaizu's list gives 12 landing points", async () => {
    const file = realFile('landing-points/yaizu.csv');
    expect(await hub.admin.import('landing-points', file)).toMatchObject({
      created: 12,
      rejected: [],
      warnings: [],
    });
    expect(await hub.admin.import('landing-points', file)).toMatchObject({
      created: 0,
      unchanged: 12,
    });
    const { landingPoints } = await hub.admin.query(
      '{ landingPoints(search: "石津西") { nodes { municipalityCode size position { latitude } } } }',
    );
    expect(landingPoints.nodes).toEqual([
      { municipalityCode: '22212', size: '35×35', position: { latitude: 34.841823 } },
    ]);
  });

  test("the plan's municipalities and hospitals bear the codes of the national lists", async () => {
    const { heliPlan } = await hub.admin.query(
      '{ heliPlan(key: "tottori") { departments { municipalities { code name } } hospitals { name nationalListId } } }',
    );
    const [offices, hospitals] = [
      'boundaries/municipal-offices.csv',
      'hospitals/national-2025.csv',
    ].map((name) => realFile(name).toString());
    const towns = heliPlan.departments.flatMap((each) => each.municipalities);
    expect(towns.filter(({ code, name }) => !offices.includes(`,${code},${name},`))).toEqual([]);
    expect(
      heliPlan.hospitals.filter(
        ({ name, nationalListId }) =>
          !new RegExp(`${nationalListId},[^,]*${name},`).test(hospitals),
      ),
    ).toEqual([]);
  });
});

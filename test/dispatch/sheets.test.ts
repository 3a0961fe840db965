import { createHash } from 'node:crypto';
import { MINUTE } from '../../platform/clock.ts';
import { IDENTITY, useHub } from '../support/hub.ts';

const hub = useHub();
let region, patient;

async function open(caller, sheet, { id } = patient) {
  const response = await caller.fetch(`/patients/${id}/${sheet}`);
  const html = await response.text();
  const text = html.replace(/<style>.*<\/style>/s, '').replace(/(<[^>]+>|\s)+/g, ' ');
  return { status: response.status, headers: response.headers, html, text };
}

beforeAll(async () => {
  region = await hub.region({ hospitals: 2 });
  const { crew, hospital, hospitals, dispatcher } = region;
  const call = {
    number: '12',
    calledAt: hub.at(-50 * MINUTE),
    address: '一町1-2',
    crewIds: [crew.id],
  };
  const { incident } = await dispatcher.mutate('incidentDispatch', call, 'incident { id }');
  patient = await crew.register({
    incidentId: incident.id,
    identity: IDENTITY,
    sex: 'MALE',
    complaint: '胸痛 <script>alert("x")</script>',
    circumstances: '架空太郎さんが庭で倒れた',
    vitals: { measuredAt: hub.at(-38 * MINUTE), jcs: 0, pulse: 0, systolic: 88, temperature: 36 },
  });
  await crew.mutate('enquiryLog', {
    patientId: patient.id,
    hospitalId: hospitals[1].id,
    startedAt: hub.at(-35 * MINUTE),
    endedAt: hub.at(-32 * MINUTE),
    result: 'DECLINED',
    reason: 'NO_BEDS',
  });
  await hospital.confirm(patient);
  await crew.change('patientTimesRecord', patient, {
    sceneArrivedAt: hub.at(-42 * MINUTE),
    departedAt: hub.at(-20 * MINUTE),
    arrivedAt: hub.at(-5 * MINUTE),
  });
  const outcome = { diagnosis: '急性心筋梗塞', severity: 'SEVERE', disposition: 'ADMITTED' };
  await hospital.change('outcomeRecord', patient, outcome);
});

test('the crew, its department and the confirming hospital get the slip, in Japan time', async () => {
  for (const caller of [region.crew, region.dispatcher, region.hospital]) {
    const { text } = await open(caller, 'slip');
    expect(text).toContain(
      '生年月日 昭和25年3月26日（1950年） 氏名 架空 太郎 年齢・性別 76歳 男性',
    );
    expect(text).toContain('登録日時 令和9年1月5日（2027年） 10:00');
    expect(text).toContain('1/5 09:10 1/5 09:18');
    expect(text).toContain('1/5 09:22 0 0 88/－ 36.0');
  }
});

test("users' text stays text, and the page may use nothing but its own style and script", async () => {
  const { html, headers } = await open(region.crew, 'slip');
  expect(html).toContain('胸痛 &#60;script&#62;alert(&#34;x&#34;)');
  expect(html.match(/<script/g)).toHaveLength(1);
  const [style, script] = [/<style>(.*)<\/style>/s, /<script>(.*)<\/script>/s].map((element) =>
    createHash('sha256').update(element.exec(html)[1]).digest('base64'),
  );
  expect(headers.get('content-security-policy')).toContain(
    `default-src 'none'; style-src 'sha256-${style}'; script-src 'sha256-${script}';`,
  );
  expect(headers.get('cache-control')).toBe('no-store');
});

test('both sheets say so when a patient was handed over with no destination', async () => {
  const unplaced = await region.crew.register();
  expect((await open(region.crew, 'slip', unplaced)).text).not.toContain('記録されていません');
  await region.crew.change('patientTimesRecord', unplaced, { handedOverAt: hub.at() });
  for (const sheet of ['slip', 'review-sheet'])
    expect((await open(region.crew, sheet, unplaced)).text).toContain(
      '引継は済んでいますが、搬送先は記録されていません。',
    );
});

test('an arrival at a hospital that was then left is on neither sheet', async () => {
  const { crew, hospitals } = region;
  const moved = await crew.register();
  await hospitals[0].confirm(moved);
  await crew.change('patientTimesRecord', moved, { arrivedAt: hub.at(-MINUTE) });
  expect((await open(crew, 'slip', moved)).text).toContain('09:59');
  await crew.change('patientRedirect', moved, { hospitalId: hospitals[1].id });
  for (const sheet of ['slip', 'review-sheet']) {
    const { text } = await open(crew, sheet, moved);
    expect(text).toContain(`搬送先 ${hospitals[1].name}`);
    expect(text).not.toContain('09:59');
  }
});

test('a hospital that has not confirmed, and another crew, get no sheet', async () => {
  const { crew, hospital, hospitals, departmentId, area } = region;
  const waiting = await crew.register();
  const statuses = [(await open(hospital, 'slip', waiting)).status];
  await crew.change('patientDestinationRecord', waiting, { hospitalId: hospital.id });
  const otherCrew = await hub.crew(departmentId, area);
  const refused = await Promise.all([
    open(hospital, 'slip', waiting),
    open(hospitals[1], 'slip'),
    open(otherCrew, 'slip'),
    open(otherCrew, 'review-sheet'),
    open(crew, 'slip', { id: 'x%00' }),
    open(hospital, 'review-sheet'),
  ]);
  expect([...statuses, ...refused.map(({ status }) => status)]).toEqual([
    404, 404, 404, 404, 404, 404, 403,
  ]);
});

test('a client without the identity scope gets neither the name nor its masks', async () => {
  const client = await hub.client('FIRE_DEPARTMENT', region.departmentId, ['patients:read']);
  const { text } = await open(client, 'slip');
  expect(text).toContain('生年月日 氏名 年齢・性別 76歳');
  const review = await open(client, 'review-sheet');
  expect(review.text).toContain('主訴 発生状況 既往歴');
});

test('the review sheet has the times, calls and findings, and does not say who it was', async () => {
  for (const caller of [region.crew, region.dispatcher]) {
    const { text } = await open(caller, 'review-sheet');
    expect(text).toContain('照会回数 8分 22分 15分 45分 1回');
    expect(text).toContain(`1/5 09:25 ${region.hospitals[1].name} 3分 受入不可 ベッド満床`);
    expect(text).toContain('傷病名 急性心筋梗塞 傷病程度 重症 転帰 入院');
    expect(text).toContain('〇〇さんが庭で倒れた');
    expect(text).not.toMatch(/太郎|タロウ|1950|一町/);
  }
});

test("the department's review sheet takes what its OA adds, masked like the rest", async () => {
  const office = await hub.client('FIRE_DEPARTMENT', region.departmentId);
  const taken = await region.crew.register({ identity: IDENTITY });
  const record = {
    row: 2,
    stationCode: '1',
    dispatchNumber: '77',
    patientNumber: taken.number,
    accidentType: 'ILLNESS',
    calledAt: hub.at(-9 * MINUTE),
    dispatchedAt: hub.at(-8 * MINUTE),
    sceneArrivedAt: hub.at(-2 * MINUTE),
    enquiries: 4,
    destinationName: '架空診療所',
    diagnosis: '脱水（太郎さん）',
    severity: 'MILD',
  };
  await office.mutate('transportsImport', { records: [record] });
  const { text } = await open(office, 'review-sheet', taken);
  expect(text).toContain('出場番号 77 事故種別 急病');
  expect(text).toContain('帰署 1/5 09:51 1/5 09:52 1/5 09:58');
  expect(text).toContain('照会回数 7分 4回');
  expect(text).toContain('搬送先 架空診療所 傷病名 脱水(〇〇さん) 傷病程度 軽症');
});

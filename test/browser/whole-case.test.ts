// One case from the 119 call to the records, entered and read through each role's own screens.
import { MINUTE } from '../../platform/clock.ts';
import { resourcesIn } from '../support/fhir.ts';
import { IDENTITY, useHub } from '../support/hub.ts';
import { button, dialog, link, loses, PHONE, sees, TABLET, useBrowser } from './support/browser.ts';
import { allSent, choose, field, register } from './support/crew.ts';
import { press } from './support/dispatcher.ts';
import { BASE, card, namedService, PARK } from './support/heli.ts';
import { goTo, row } from './support/hospital.ts';
import { go, item, officer } from './support/office.ts';

const hub = useHub({ work: true });
const browser = useBrowser(hub);

const ADDRESS = '米子市架空町3-4';
const CALL = '60代の男性が屋根から転落した。呼びかけに反応がない';
const DIAGNOSIS = '外傷性血気胸';

/** Taps a mission's next step, and waits until the hub has it. */
async function step(page, name) {
  await button(page, name).click();
  await sees(page, `「${name}」を記録しました`);
}

/** Waits for each run of words, across the cells and lines that it is laid out in. */
async function reads(part, ...runs) {
  for (const run of runs)
    await part.filter({ hasText: new RegExp(run.split(' ').join('\\s*')) }).waitFor();
}

test('a case tells one story to every role, from the call to the records', async () => {
  const service = await namedService(hub);
  const { base, sender: other } = service;
  const office = await hub.user('FIRE_DEPARTMENT', service.departmentId);
  await office.mutate('guidanceProtocolAdopt', { protocol: 'akita' });
  await office.mutate('guidanceInstructorSet', {
    accountId: service.dispatcher.accountId,
    name: '架空 一郎',
    qualification: 'PARAMEDIC',
  });
  const reviewer = await officer(hub, 'REVIEWER', 'MEDICAL_CONTROL_COUNCIL', '31');

  // 10:00. The dispatcher takes the call, sends a crew, guides the caller and asks for the helicopter.
  const control = await browser.open(service.dispatcher);
  const { keyboard } = control;
  await sees(control, '対応中の事案はありません');
  await keyboard.press('n');
  await sees(control, '文字入力中');
  await keyboard.type(ADDRESS);
  await keyboard.press('Enter');
  await control.getByLabel('通報内容').fill(CALL);
  await keyboard.press('Enter');
  await control.getByLabel('米子第1救急隊').check();
  await press(control, 'g', '誰に、何が起きましたか');
  await press(control, '2', '肩を軽くたたいて');
  await press(control, '2', 'いつもと同じ息をしていますか');
  await press(control, '2', '心肺蘇生を習ったことはありますか');
  await press(control, '1', '私が数える速さで');
  await press(control, '1', '救急隊が代わるまで');
  await sees(control, 'ドクターヘリ要請を検討');
  await keyboard.press('h');
  await button(control, '出動を要請する').click();

  const desk = await browser.open(service.desk);
  for (const text of [ADDRESS, CALL, '米子市（片道 約10分'])
    await sees(card(desk, /^出動要請 /), text);
  await button(desk, '出動する').click();
  await button(desk, '場所を決める').click();
  await button(dialog(desk), /やまびこ運動公園/).click();
  const cockpit = await browser.open(service.pilot, '/', PHONE);
  await sees(cockpit, PARK);
  await hub.pass(4 * MINUTE);
  await step(cockpit, '離陸');

  // 10:08. The crew arrives, and its only patient joins the mission.
  const phone = await browser.device(PHONE);
  await hub.pass(4 * MINUTE);
  await phone.goto(`${hub.url}/#qr=${service.crew.qrSecret}`);
  await sees(phone, ADDRESS);
  await button(phone, /^現着/).click();
  await field(phone, '主訴').fill('屋根から転落、心拍再開');
  await field(phone, '氏名').fill(IDENTITY.name);
  await choose(phone, '赤 最優先');
  await choose(phone, '男性');
  await register(phone);
  await sees(phone, 'の傷病者として、自動で登録しました');
  await button(phone, /^接触/).click();
  await allSent(phone);
  await press(control, 's', '回線不通');
  await press(control, '1', '終了の理由：救急隊到着');
  const [patient] = (await office.query('{ patients { nodes { id number } } }')).patients.nodes;
  const rival = await browser.open(other, '/', TABLET);
  await row(rival, patient).waitFor();

  // 10:14. The doctor takes over and chooses the base, which confirms.
  await hub.pass(6 * MINUTE);
  await button(desk, '安全確保の完了を伝える').click();
  await sees(cockpit, '確保済み');
  await step(cockpit, '着陸');
  const doctor = await browser.open(service.doctor, '/', PHONE);
  await step(doctor, '傷病者接触');
  await sees(doctor, IDENTITY.name);
  await button(doctor, 'バイタルを追加').click();
  await dialog(doctor).getByLabel('脈拍').fill('132');
  await button(doctor, '記録する').click();
  await button(doctor, '搬送先を決める').click();
  await button(doctor, /山陰みらい大学/).click();
  await button(doctor, 'この病院に決める').click();
  const ward = await browser.open(base, '/', TABLET);
  await sees(ward, '搬送先は自院です');
  await row(ward, patient).tap();
  await button(ward, '受入確定').tap();
  await button(ward, '確定する').tap();
  await sees(ward, IDENTITY.name);
  await row(rival, patient).waitFor({ state: 'detached' });
  await sees(card(doctor, '搬送先'), /^受入確定$/);
  await button(dialog(phone), '確認しました').click();

  // They leave at 10:22, land at 10:30 and hand over at 10:33.
  await hub.pass(8 * MINUTE);
  await step(cockpit, '搬送開始');
  await hub.pass(8 * MINUTE);
  await step(cockpit, '搬送先到着');
  await hub.pass(3 * MINUTE);
  await step(doctor, '引継ぎ完了');
  await step(cockpit, '基地に帰着');
  await sees(phone, '活動終了');
  await loses(ward, '搬送先は自院です');
  await sees(ward, '受入確定・引継済');
  await sees(control, '10:33 終了');
  for (const page of [desk, cockpit, rival])
    expect(await page.content()).not.toContain(IDENTITY.name);

  await goTo(ward, '転帰');
  await button(ward, '転帰を入力').tap();
  await ward.getByLabel('傷病名').fill(DIAGNOSIS);
  await ward.getByLabel('重篤').check();
  await ward.getByLabel('入院').check();
  await button(ward, '登録する').tap();
  await sees(ward, '転帰が未入力の患者はいません');
  await hub.settled();

  // The guidance goes to the council, and the records tell the same story.
  await keyboard.press('r');
  await button(control, '事後検証の対象にする').click();
  await button(control, '対象にする').click();
  await sees(control, `${DIAGNOSIS}・重篤・入院`);
  await button(control, '協議会に提出する').click();
  await button(control, '協議会に渡る内容を確認する').click();
  await button(control, 'この内容で提出する').click();
  await sees(control, '検証待ち');
  await go(control, '事案');
  await sees(control, '対応中の事案はありません');

  const times = {
    覚知: '10:00',
    現着: '10:08',
    接触: '10:08',
    搬送先決定: '10:14',
    現発: '10:22',
    病着: '10:30',
    医師引継: '10:33',
  };
  const records = await browser.open(office);
  await link(records, '2027/01/05 10:00').click();
  await reads(
    card(records, '概要'),
    `氏名 ${IDENTITY.name}`,
    `傷病名 ${DIAGNOSIS} 傷病程度 重篤 転帰 入院`,
    `搬送先 ${BASE}`,
  );
  await reads(
    card(records, '時刻'),
    ...Object.entries(times).map(([name, time]) => `${name} 2027/01/05 ${time}`),
  );
  const [slip] = await Promise.all([
    records.waitForEvent('popup'),
    link(records, '救急搬送票').click(),
  ]);
  await reads(
    slip.locator('body'),
    ...[patient.number, IDENTITY.name, ADDRESS, BASE, DIAGNOSIS, '10:14 132'],
    [...Object.keys(times), ...Object.values(times).map((time) => `1/5 ${time}`)].join(' '),
  );

  const prefecture = await browser.open(await officer(hub, 'PREFECTURE', 'PREFECTURE', '31'));
  await go(prefecture, '統計');
  // The call is timed by the dispatcher's browser, whose clock has run some seconds past 10:00.
  await sees(item(prefecture, '期間全体', '病院収容所要時間'), /^(32\.\d|33)分/);
  await sees(item(prefecture, '期間全体', '病院収容所要時間'), '1件中 1件に記録あり');
  await go(prefecture, 'ドクターヘリ', '運航実績');
  await reads(prefecture.getByRole('main'), '要請 1件 出動 1件 出動不可 0件');

  const council = await browser.open(reviewer);
  await button(council, '検証する').click();
  await reads(dialog(council), '男性 心肺蘇生法', '傷病程度 重篤 転帰 入院', '市民の心肺蘇生 あり');
  for (const page of [prefecture, council])
    expect(await page.content()).not.toContain(IDENTITY.name);

  const recordFor = async ({ id }) =>
    (await hub.client('EMR', id)).fetch(`/fhir/Patient/${patient.id}/$everything`);
  const bundle = await (await recordFor(base)).json();
  const types = ['Patient', 'Encounter', 'Observation', 'Procedure'];
  expect(Object.fromEntries(types.map((type) => [type, resourcesIn(bundle, type)]))).toMatchObject({
    Patient: [{ name: [{ text: IDENTITY.name }], gender: 'male' }],
    Encounter: [
      {
        status: 'finished',
        extension: [{ valueCoding: { code: 'HELICOPTER' } }],
        period: {
          start: expect.stringContaining('T10:08'),
          end: expect.stringContaining('T10:33'),
        },
        serviceProvider: { display: BASE },
      },
    ],
    Observation: [{ valueQuantity: { value: 132 } }],
    Procedure: [{ code: { coding: [{ code: 'bystander-cpr' }] } }],
  });
  expect((await recordFor(other)).status).toBe(404);
}, 400_000);

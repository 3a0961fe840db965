import { MINUTE } from '../../platform/clock.ts';
import { act, progress, read } from '../heli/support.ts';
import { IDENTITY, useHub } from '../support/hub.ts';
import { until } from '../support/until.ts';
import {
  button,
  dialog,
  inspect,
  link,
  loses,
  PHONE,
  sees,
  useBrowser,
} from './support/browser.ts';
import {
  BASE,
  card,
  choose,
  DEPARTMENT,
  namedService,
  PARK,
  SCENE,
  SENDER,
} from './support/heli.ts';
import { goTo, listenTo } from './support/hospital.ts';

const hub = useHub({ work: true });
const browser = useBrowser(hub);

let service;
beforeAll(async () => {
  service = await namedService(hub);
});

test("a request goes from the desk to the handover, and the flight doctor's phone follows", async () => {
  const { desk, doctor, pilot, crew, base, request } = service;
  const office = await browser.open(desk);

  const phone = await browser.open(doctor, '/', PHONE);
  await sees(card(office, /要請受付/), '受付中');
  await sees(phone, '出動はありません');
  await inspect(phone, 'heli-phone-standby');

  const patient = await crew.register({
    identity: IDENTITY,
    sex: 'MALE',
    triage: 'RED',
    complaint: '屋根から転落、胸痛と呼吸苦',
    allergies: 'ヨード造影剤',
    vitals: { jcs: 10, pulse: 118, systolic: 92, diastolic: 60, spo2: 90 },
  });
  const mission = await request({
    patientId: patient.id,
    position: SCENE,
    calledAt: hub.at(-3 * MINUTE),
    findings: ['primary-survey'],
    note: '高さ約5mから転落。現地は晴れ、風弱い',
  });
  await sees(card(office, `出動要請 ${mission.number}`), '初期評価の異常');
  // It reloads the page, so the request is then one that was already waiting.
  const sound = await listenTo(office);
  await sees(phone, '運航管理室の回答を待っています');
  await inspect(office, 'heli-desk-request');
  await until(() => sound.hasPlayed('urgent'));
  expect(await button(phone, '出動する').count()).toBe(0);

  await button(office, '出動する').click();
  await button(office, '場所を決める').click();
  await inspect(office, 'heli-rendezvous');
  await button(dialog(office), /やまびこ運動公園.*直線 0\.3 km/).click();
  await sees(card(phone, 'ランデブーポイント'), PARK);
  expect(await link(card(office, '電話連絡'), '0859-00-0003').getAttribute('href')).toBe(
    'tel:0859000003',
  );
  await inspect(office, 'heli-mission-accepted');
  await button(office, 'ランデブーポイントの管理者に連絡した').click();
  await sees(card(phone, '電話連絡'), '連絡済み');

  await hub.pass(5 * MINUTE);
  const cockpit = await browser.open(pilot, '/', PHONE);
  await button(cockpit, '離陸').click();
  await button(cockpit, '到着予定を伝える').click();
  await inspect(cockpit, 'heli-eta');
  await button(cockpit, '10分後').click();
  await sees(card(phone, 'ランデブーポイント'), '10:15');
  await button(office, /^離陸の時刻を/).click();
  await dialog(office).getByLabel('正しい時刻').fill('2027-01-05T09:50');
  await button(office, '訂正する').click();
  await sees(dialog(office), '順序が合いません');
  await dialog(office).getByLabel('正しい時刻').fill('2027-01-05T10:04');
  await button(office, '訂正する').click();
  await sees(card(phone, '経過'), '10:04');
  await button(office, '安全確保の完了を伝える').click();
  await sees(cockpit, '確保済み');
  await sees(cockpit, '屋根から転落');
  await inspect(cockpit, 'heli-pilot');
  expect(await cockpit.content()).not.toContain(IDENTITY.name);
  await hub.pass(10 * MINUTE);
  await button(cockpit, '着陸').click();

  await button(phone, '傷病者接触').click();
  await cockpit.close();
  await sees(phone, IDENTITY.name);
  await button(phone, 'バイタルを追加').click();
  await dialog(phone).getByLabel('脈拍').fill('132');
  await phone.reload();
  expect(await dialog(phone).getByLabel('脈拍').inputValue()).toBe('132');
  await inspect(phone, 'heli-vitals');
  await button(phone, '記録する').click();
  await sees(phone.getByRole('table'), '132');
  await button(phone, '搬送先を決める').click();
  await inspect(phone, 'heli-hospitals');
  await button(phone, /山陰みらい大学/).click();
  await inspect(phone, 'heli-hospital-chosen');
  await button(phone, 'この病院に決める').click();
  await sees(phone, '病院の受入確定待ち');
  await base.confirm(patient);
  await loses(phone, '病院の受入確定待ち');
  await inspect(phone, 'heli-phone-treating');
  for (const step of ['搬送開始', '搬送先到着', '引継ぎ完了']) await button(phone, step).click();
  await button(office, '基地に帰着').click();
  await sees(phone, '出動はありません');
  await inspect(office, 'heli-mission-completed');
  expect(await office.content()).not.toContain(IDENTITY.name);

  expect(
    await read(desk, mission, 'status times { tookOffAt } destination { hospital { name } }'),
  ).toEqual({
    status: 'COMPLETED',
    times: { tookOffAt: expect.stringContaining('T10:04:00') },
    destination: { hospital: { name: BASE } },
  });
  expect(await base.patient(patient, 'transportMode latestVitals { pulse }')).toEqual({
    transportMode: 'HELICOPTER',
    latestVitals: { pulse: 132 },
  });
}, 240_000);

test('a transfer is agreed by each party, requested, and warned when its landing point closes', async () => {
  const { desk, doctor, dispatcher, base, parkId } = service;
  const office = await browser.open(desk);
  const phone = await browser.open(doctor, '/', PHONE);
  await button(office, '施設間搬送を登録').click();
  await office.getByLabel('搬送元の病院を名前で探す').fill('かわかぜ');
  await button(office, /日野かわかぜ病院/).click();
  await button(office, /山陰みらい大学/).click();
  await office.getByLabel('搬送元を管轄する消防本部').selectOption({ label: DEPARTMENT });
  await office.getByLabel('搬送元の市町村').selectOption({ label: '米子市' });
  await inspect(office, 'heli-transfer-form');
  await button(office, '事前調整を始める').click();
  await sees(office, 'あと3件必要です');
  const mission = { id: office.url().split('/').pop() };

  await link(phone, SENDER).click();
  await button(phone, '基地病院の搭乗医師の了承を記録').waitFor();
  expect(await button(phone, /の了承を記録/).count()).toBe(1);
  await button(phone, /の了承を記録/).click();
  await act(base, 'missionAgreementRecord', mission, { agreement: 'RECEIVING_DOCTOR' });
  await sees(office, 'あと1件必要です');
  await inspect(office, 'heli-transfer-agreements');
  await button(office, '搬送元の消防の了承を記録').click();
  await button(office, '出動を要請する').click();
  await button(office, '出動する').click();
  await sees(phone, '「離陸」の連絡待ち');
  await act(dispatcher, 'missionRendezvousSet', mission, {
    rendezvous: { landingPointId: parkId },
  });
  await progress(desk, mission, 'TAKE_OFF');

  await goTo(office, '離着陸場所');
  await button(card(office, PARK), '閉鎖する').click();
  await dialog(office).getByLabel('理由').fill('消防出初式');
  await button(dialog(office), '閉鎖する').click();
  await sees(card(phone, 'ランデブーポイント'), '別の場所を選んでください');
  await sees(office, '離着陸場所の閉鎖');
  await inspect(office, 'heli-landing-points');
  await button(office, '閉鎖を解除').click();
  await loses(card(phone, 'ランデブーポイント'), '別の場所を選んでください');
  await button(office, '確認しました').click();

  await goTo(office, '事案');
  await link(card(office, '進行中の事案'), SENDER).click();
  await button(office, '飛行を中止').click();
  await choose(office, '天候不良');
  await button(office, '中止を伝える').click();
  await sees(phone, '飛行中止（天候不良）');
  await inspect(phone, 'heli-phone-aborted');
  await button(office, 'ヒヤリハット・事故を報告').click();
  await choose(office, 'インシデント');
  await choose(office, '運航・機体');
  await office.getByLabel('起きたこと').fill('山間部で急に視程が悪化した');
  await inspect(office, 'heli-safety-report');
  await button(office, '報告する').click();
  await button(office, '基地に帰着').click();
  await loses(office, '基地に戻ったら押します');
  expect(await read(desk, mission, 'kind status abortReason')).toEqual({
    kind: 'TRANSFER',
    status: 'ABORTED',
    abortReason: 'WEATHER',
  });

  await goTo(office, '実績');
  await sees(card(office, '飛行中止の理由'), '天候不良');
  await sees(office, '山間部で急に視程が悪化した');
  await inspect(office, 'heli-review');
  const saved = office.waitForEvent('download');
  await button(office, 'CSV で保存').click();
  expect((await saved).suggestedFilename()).toMatch(/\.csv$/);
}, 240_000);

test('the desk grounds its aircraft, declines a request by telephone, and runs a disaster operation', async () => {
  const { desk, plan } = service;
  const office = await browser.open(desk);
  const state = async () =>
    (await desk.query(`{ heliAircraft(plan: "${plan}") { state } }`)).heliAircraft[0].state;
  await button(office, '運休にする').click();
  await button(dialog(office), '運休にする').click();
  await button(office, '運航を再開').waitFor();
  expect(await state()).toBe('OUT_OF_SERVICE');
  await button(office, '電話の要請を登録').click();
  await office.getByLabel('要請した消防本部').selectOption({ label: DEPARTMENT });
  await office.getByLabel('現場の市町村').selectOption({ label: '大山町' });
  await sees(dialog(office), '本日の受付は');
  await inspect(office, 'heli-request-form');
  await button(office, '要請を登録する').click();
  await button(office, '出動できない').click();
  await choose(office, '機体整備');
  await inspect(office, 'heli-decline');
  await button(office, '出動不可と回答する').click();
  await sees(office, '出動不可（機体整備）');
  await goTo(office, '運航状況');
  await button(office, '運航を再開').click();
  await sees(card(office, '機体'), '待機中');

  await goTo(office, '災害運用');
  await button(office, '災害運用を起案').click();
  await office.getByLabel('名称').fill('県西部の多重衝突事故（架空）');
  await dialog(office).getByLabel('要請元').fill('県災害対策本部');
  await inspect(office, 'heli-operation-form');
  await button(office, '起案する').click();
  for (const left of [2, 1, 0]) {
    await button(office, /承認を記録/)
      .nth(left)
      .click();
    await button(office, '記録する').click();
    await office.getByRole('dialog').waitFor({ state: 'detached' });
  }
  await button(office, '運用を開始').click();
  await button(office, '開始する').click();
  await button(office, '任務を要請').waitFor();
  expect(await state()).toBe('SUSPENDED');
  await inspect(office, 'heli-operations');
  await button(office, '任務を要請').click();
  await choose(office, '被害状況の調査');
  await inspect(office, 'heli-task-form');
  await button(office, '任務を要請する').click();
  for (const step of ['出動する', '離陸', '任務完了', '基地に帰着'])
    await button(office, step).click();
  await loses(office, '基地に戻ったら押します');
  await goTo(office, '災害運用');
  await button(office, '運用を終了').click();
  await button(office, '終了する').click();
  await loses(office, '運用中');
  expect(await state()).toBe('READY');
  await goTo(office, '事案');
  await sees(card(office, '終了した事案'), '被害状況の調査');
  await inspect(office, 'heli-history');
}, 240_000);

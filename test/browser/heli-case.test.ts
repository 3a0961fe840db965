import { MINUTE } from '../../platform/clock.ts';
import { act, openIncident, progress, reach, read } from '../heli/support.ts';
import { useHub } from '../support/hub.ts';
import { button, dialog, inspect, loses, PHONE, sees, useBrowser } from './support/browser.ts';
import { card, choose, namedService } from './support/heli.ts';
import { goTo } from './support/hospital.ts';

const hub = useHub({ work: true });
const browser = useBrowser(hub);

test('the desk reads and corrects the scene, and keeps what it typed through a reload and when the pilot is first', async () => {
  const service = await namedService(hub);
  const { desk, pilot, dispatcher, request } = service;
  const call = { address: '米子市架空町3-4', callText: '屋根から転落した', patientAge: 58 };
  const incidentId = await openIncident(service, call);
  const mission = await request({ incidentId, municipalityCode: null });
  const office = await browser.open(desk);
  const asked = card(office, `出動要請 ${mission.number}`);
  for (const text of [call.address, call.callText, '米子市（片道 約10分、受付は 15:10 まで）'])
    await sees(asked, text);
  await inspect(office, 'heli-desk-scene');
  await dispatcher.mutate('incidentUpdate', { incidentId, address: '架空の峠' });
  await sees(asked, '架空の峠');
  await button(office, '市町村を訂正').click();
  await office.getByLabel('正しい市町村').selectOption({ label: '岩美町' });
  await inspect(office, 'heli-municipality');
  await button(office, '訂正する').click();
  await sees(asked, '岩美町（片道 約30分、受付は 14:30 まで）');

  await button(office, '出動する').click();
  await button(office, '時刻・メモを添えて記録').click();
  await hub.pass(5 * MINUTE);
  await dialog(office).getByLabel('メモ').fill('西回りで向かう');
  await dialog(office).getByLabel('実際の時刻').fill('2027-01-05T10:03');
  await office.reload();
  expect(await dialog(office).getByLabel('メモ').inputValue()).toBe('西回りで向かう');
  await progress(pilot, mission, 'TAKE_OFF');
  await sees(dialog(office), '機長が先に記録しました');
  await inspect(office, 'heli-overtaken');
  await button(office, '経過に残す').click();
  await sees(card(office, '経過'), '西回りで向かう');
  expect((await read(desk, mission, 'times { tookOffAt }')).times.tookOffAt).toContain('T10:03');

  await button(office, '時刻・メモを添えて記録').click();
  expect(await dialog(office).getByLabel('メモ').inputValue()).toBe('');
  await dialog(office).getByLabel('メモ').fill('散水を待って着陸');
  await progress(pilot, mission, 'LAND');
  await office.reload();
  await sees(dialog(office), '「着陸」に入力していたメモ');
  await button(office, '経過に残す').click();
  await sees(card(office, '経過'), '散水を待って着陸');
  await office.getByRole('dialog').waitFor({ state: 'detached' });
  expect(await office.evaluate('JSON.stringify(sessionStorage)')).not.toContain('散水');

  await dispatcher.mutate('incidentClose', { incidentId });
  await sees(office, 'にこの事案を終了しました');
  await inspect(office, 'heli-incident-closed');
  await goTo(office, '運航状況');
  await sees(card(office, 'お知らせ'), '消防が事案を終了しました');

  const second = await request();
  await button(office, '出動できない').click();
  await dialog(office).getByLabel('メモ').fill('隣県のヘリを案内した');
  await act(dispatcher, 'missionCancel', second);
  await sees(dialog(office), '「要請キャンセル」になり');
  await button(office, '経過に残す').click();
  await dialog(office).waitFor({ state: 'detached' });
  expect((await read(desk, second, 'steps { note }')).steps.at(-1).note).toBe(
    '隣県のヘリを案内した',
  );
}, 240_000);

test("the doctor says which patient is theirs, and the department is offered no stranger's record", async () => {
  const service = await namedService(hub);
  const { crew, doctor, dispatcher, base, request } = service;
  const finished = await crew.register({ course: { hospitalId: base.id, handedOverAt: hub.at() } });
  const incidentId = await openIncident(service);
  const first = await crew.register({ incidentId, estimatedAge: 30, sex: 'MALE', triage: 'GREEN' });
  const mission = await request({ incidentId });
  const second = await crew.register({ incidentId, estimatedAge: 8, sex: 'FEMALE', triage: 'RED' });
  await reach(service, mission);

  const office = await browser.open(dispatcher, `/missions/${mission.id}`);
  await button(office, '傷病者を選ぶ').click();
  await sees(dialog(office), second.number);
  expect(await dialog(office).textContent()).not.toContain(finished.number);
  await office.getByLabel('傷病者番号の末尾で探す').fill(finished.number.slice(-6));
  await sees(dialog(office), '救急隊が傷病者を登録すると');
  await button(dialog(office), '閉じる').click();

  const phone = await browser.open(doctor, '/', PHONE);
  const about = ({ number }) => phone.getByRole('group', { name: number });
  await about(second).waitFor();
  await sees(phone, '約8歳 女性');
  await inspect(phone, 'heli-patients-in-question');
  await button(about(second), 'ヘリに引き継ぐ').click();
  await button(about(first), '引き継がない').click();
  await button(dialog(phone), '外す').click();
  await loses(phone, 'どの傷病者ですか');
  expect(await doctor.numbers()).toEqual([second.number]);

  await button(office, '要請をキャンセル').click();
  await choose(office, '救命の見込みなし');
  await sees(dialog(office), '救急車でも搬送しない');
  await inspect(office, 'heli-cancel');
  await button(office, 'キャンセルを伝える').click();
  await sees(card(office, '傷病者'), '不搬送で終了');
}, 240_000);

test('a crew hears that its patient joined the mission, and is asked once there is a second', async () => {
  const service = await namedService(hub);
  const { crew, doctor, request } = service;
  const incidentId = await openIncident(service);
  const mission = await request({ incidentId });
  const first = await crew.register({ incidentId });
  const phone = await browser.open(crew, `/patients/${first.id}`, PHONE);
  await sees(phone, `${mission.number} の傷病者として、自動で登録しました`);
  await inspect(phone, 'heli-crew-joined');
  await crew.register({ incidentId });
  await sees(phone, `${mission.number} に引き継ぎますか`);
  await inspect(phone, 'heli-crew-question');
  await button(phone, '引き継がない').click();
  await button(dialog(phone), '外す').click();
  await loses(phone, '引き継ぎますか');
  expect(await doctor.numbers()).toEqual([]);
}, 240_000);

test('the desk sees on its first screen that a hospital has withdrawn from an aircraft in flight', async () => {
  const service = await namedService(hub);
  const { crew, desk, doctor, base, request } = service;
  const patient = await crew.register();
  const mission = await request({ patientId: patient.id });
  const chooseBase = () => act(doctor, 'missionHospitalChoose', mission, { hospitalId: base.id });
  await reach(service, mission);
  await chooseBase();
  await base.confirm(patient);
  await progress(doctor, mission, 'DEPART');
  const office = await browser.open(desk);
  await base.change('patientConfirmationWithdraw', patient);
  await sees(card(office, 'お知らせ'), '搬送先が決まっていません');
  await chooseBase();
  await loses(office, '搬送先が決まっていません');
}, 240_000);

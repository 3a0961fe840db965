import { HOUR, MINUTE, SECOND } from '../../../platform/clock.ts';
import { useHub } from '../../support/hub.ts';
import { until } from '../../support/until.ts';
import {
  button,
  dialog,
  inspect,
  link,
  loses,
  PHONE,
  sees,
  useBrowser,
} from '../support/browser.ts';
import { detail, listenTo, row, twoHospitals } from '../support/hospital.ts';

const hub = useHub({ work: true });
const browser = useBrowser(hub);

const area = (page) => page.getByRole('region', { name: 'お知らせ' });
const first = (page) => area(page).locator('.callout').first();

test('an arrest on the way rings until it is seen, and so does a red patient who is back', async () => {
  const { crew, own, other } = await twoHospitals(hub);
  const inbound = await crew.register({ triage: 'YELLOW' });
  const back = await crew.register({ triage: 'RED' });
  await own.confirm(inbound);
  await own.answer(back, 'ACCEPT');
  await other.confirm(back);
  const page = await browser.open(own);
  const sound = await listenTo(page);
  async function ringsAgain() {
    await sound.forget();
    await page.clock.fastForward(10 * SECOND);
    return sound.hasPlayed('urgent');
  }
  await sees(area(page), '【他院に決定】');
  expect(await ringsAgain()).toBe(false);

  await crew.change('vitalsRecord', inbound, { vitals: { pulse: 0 } });
  await sees(first(page), '脈拍なしになりました');
  await sees(row(page, inbound), '急変');
  await until(ringsAgain);
  await inspect(page, 'hospital-arrest');
  await link(first(page), '開く').click();
  await sees(detail(page), '脈拍なし');
  await button(first(page), '確認しました').click();
  await loses(page, '【急変】');
  expect(await ringsAgain()).toBe(false);

  await other.change('patientConfirmationWithdraw', back);
  await sees(first(page), `【再び調整中】${back.number}`);
  await sees(row(page, back), '再調整');
  await until(ringsAgain);
  await button(first(page), '確認しました').click();
  await area(page).waitFor({ state: 'detached' });
  expect(await ringsAgain()).toBe(false);
});

test('old notices hide neither the call to report a disaster nor the work, and a diversion hides no damage', async () => {
  const { crew, own, other } = await twoHospitals(hub, '31');
  for (let count = 0; count < 6; count++) {
    const patient = await crew.register();
    await own.answer(patient, 'ACCEPT');
    await hub.settled();
    await (count < 3 ? crew.change('patientCancel', patient) : other.confirm(patient));
  }
  const page = await browser.open(own, '/', PHONE);
  await button(page, /お知らせ 6件/).waitFor();
  const prefecture = await hub.organisation('PREFECTURE', '31');
  await (await hub.user('PREFECTURE', prefecture)).mutate('operatingModeSet', { mode: 'DISASTER' });
  await sees(first(page), '自院はまだ報告していません');
  const { y, height } = await area(page).boundingBox();
  const call = await first(page).boundingBox();
  expect(height).toBeLessThan(PHONE.viewport.height / 3);
  expect(call.y + call.height).toBeLessThan(y + height);
  await inspect(page, 'hospital-alerts-phone');
  await button(page, '軽微な3件を消す').tap();
  await button(page, /お知らせ 4件/).tap();
  await inspect(page, 'hospital-alerts-unfolded');
  expect(await area(page).getByText('【搬送取消】').count()).toBe(3);

  await own.mutate('diversionDeclare', { department: 'PAEDIATRICS', until: hub.at(HOUR) });
  await sees(page, '小児科 停止中');
  await own.mutate('urgentReportFile', { report: { wardCollapse: true } });
  await sees(page, '被災のため受入不可と報告中');
});

test('a case that arrives handed over is silent, and withdrawing from it says what is lost', async () => {
  const { crew, own } = await twoHospitals(hub);
  const page = await browser.open(own);
  const sound = await listenTo(page);
  const course = { hospitalId: own.id, handedOverAt: hub.at(-MINUTE) };
  const patient = await crew.register({ triage: 'RED', course });
  await link(area(page), '自院の患者を見る').click();
  await row(page, patient).click();
  await sees(page, '自院に引き継いだと記録しました');
  await inspect(page, 'hospital-handed-over');
  expect([await sound.hasPlayed('news'), await sound.hasPlayed('urgent')]).toEqual([false, false]);
  await button(page, '受入確定').click();
  await button(page, '確定する').click();
  await own.mutate('outcomeRecord', { patientId: patient.id, diagnosis: '心室細動' });
  await sees(detail(page), '心室細動');

  await button(page, '確定を取り下げる').click();
  await sees(dialog(page), 'どの医療機関の一覧にも戻らず');
  await sees(dialog(page), '入力した転帰');
  await button(page, '取り下げる').click();
  await sees(detail(page), '引継済み（搬送先の記録なし）');
  expect(await button(page, '受入可').count()).toBe(0);
  await sees(page, '対応を待っている傷病者はいません');
});

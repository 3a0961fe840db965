import { DAY } from '../../../platform/clock.ts';
import { controlRoom, TO_COMPRESSIONS } from '../../guidance/control-room.ts';
import { IDENTITY, useHub } from '../../support/hub.ts';
import {
  button,
  dialog,
  inspect,
  link,
  loses,
  PHONE,
  sees,
  TABLET,
  useBrowser,
} from '../support/browser.ts';
import {
  detail,
  complete,
  registerOn,
  goTo,
  MARKUP,
  row,
  twoHospitals,
} from '../support/hospital.ts';

const hub = useHub({ work: true });
const browser = useBrowser(hub);
const UPRIGHT = { ...TABLET, viewport: { width: 820, height: 1180 } };

test('two hospitals answer a crew; the one that confirms learns the name, on each of its devices', async () => {
  const { crew, own, other } = await twoHospitals(hub);
  const tablet = await browser.open(own, '/', TABLET);
  await sees(tablet, 'いま搬送先を探している傷病者はいません');
  await inspect(tablet, 'hospital-empty');
  await crew.register({ triage: 'GREEN', estimatedAge: 8, sex: 'FEMALE', complaint: MARKUP });
  await crew.register({
    triage: 'YELLOW',
    estimatedAge: 100,
    complaint: '自宅の階段で転倒。右大腿部の痛みで歩けない。頭部打撲あり',
  });
  const phone = await browser.device(PHONE);
  const patient = await registerOn(phone, hub, crew);
  await complete(hub, crew, patient);
  await sees(tablet, MARKUP);
  await row(tablet, patient).tap();
  const desk = await browser.open(
    await hub.user('HOSPITAL', own.id),
    `/patients/${patient.id}`,
    UPRIGHT,
  );
  const rival = await browser.open(other, `/patients/${patient.id}`);

  await button(rival, '受入不可').click();
  await button(rival, 'ベッド満床').click();
  await sees(detail(tablet), 'ベッド満床');
  await sees(phone, 'ベッド満床');
  await inspect(rival, 'hospital-declined');
  await button(tablet, '受入可').tap();
  await desk.getByRole('button', { name: '受入可', pressed: true }).waitFor();
  expect((await crew.patient(patient, 'answers { decision reason }')).answers).toEqual([
    { decision: 'DECLINE', reason: 'NO_BEDS' },
    { decision: 'ACCEPT', reason: null },
  ]);

  await crew.change('patientUpdate', patient, { allergies: 'ヨード造影剤、ペニシリン' });
  await sees(tablet, 'アレルギー（10:00）');
  await sees(detail(tablet), MARKUP);
  expect(
    await detail(tablet).getByRole('row', { name: '脈拍' }).getByRole('cell').allTextContents(),
  ).toEqual(['128', '112']);
  expect(await link(tablet, '地図を開く').getAttribute('href')).toContain('#16/34.71/137.73');
  await inspect(tablet, 'hospital-board');
  await inspect(desk, 'hospital-upright');
  await button(tablet, /^写真/).tap();
  await tablet.waitForFunction(() => document.querySelector('dialog img')?.naturalWidth === 800);
  await inspect(tablet, 'hospital-photo');
  await button(tablet, '閉じる').tap();
  expect(await tablet.content()).not.toContain(IDENTITY.name);
  expect(await button(tablet, /^書類/).count()).toBe(0);

  await button(rival, '受入確定').click();
  await button(tablet, '受入確定').tap();
  await inspect(tablet, 'hospital-confirm');
  await button(tablet, '確定する').tap();
  await sees(desk, IDENTITY.name);
  await sees(phone, /^受入確定$/);
  await sees(tablet, '昭和25年3月26日');
  await button(tablet, /^書類/).waitFor();
  await sees(rival, '他の医療機関が先に受入を確定しました');
  await loses(rival, '胸痛');
  expect(await rival.content()).not.toMatch(/架空 太郎|カクウ|昭和25年/);
  await inspect(rival, 'hospital-lost-race');
  await inspect(tablet, 'hospital-confirmed');
  const [slip] = await Promise.all([
    tablet.context().waitForEvent('page'),
    link(tablet, '搬送票').tap(),
  ]);
  await sees(slip, IDENTITY.name);
  await slip.evaluate('void (window.print = () => (window.isPrinted = true))');
  await button(slip, '印刷する').tap();
  expect(await slip.evaluate('window.isPrinted')).toBe(true);
  await inspect(slip, 'hospital-slip');
  await slip.emulateMedia({ media: 'print' });
  expect(await slip.getByText('印刷する').isVisible()).toBe(false);
  await slip.close();
  await desk.emulateMedia({ media: 'print' });
  await inspect(desk, 'hospital-print');
  await desk.emulateMedia({ media: 'screen' });

  await button(desk, '確定を取り下げる').tap();
  await inspect(desk, 'hospital-withdraw');
  await button(desk, '取り下げる').tap();
  await loses(tablet, IDENTITY.name);
  await row(rival, patient).waitFor();
  expect((await crew.patient(patient, 'status')).status).toBe('COORDINATING');
});

test('a hospital reads the first aid given, and enters the outcome, also after 48 hours', async () => {
  const { crew, hospital, call } = await controlRoom(hub);
  const guided = await call();
  await guided.answer(TO_COMPRESSIONS);
  await hub.settled();
  const patient = await crew.register({
    incidentId: guided.incidentId,
    identity: IDENTITY,
    cardiacArrest: true,
  });
  await hospital.confirm(patient);
  await crew.change('patientTimesRecord', patient, { handedOverAt: hub.at() });
  const page = await browser.open(hospital, '/own', TABLET);
  await row(page, patient).tap();
  await sees(page, '胸骨圧迫の開始');
  await inspect(page, 'hospital-own');

  await goTo(page, '転帰');
  await inspect(page, 'hospital-worklist');
  await button(page, '転帰を入力').tap();
  await page.getByLabel('傷病名').fill('急性心筋梗塞');
  await page.getByLabel('重篤').check();
  const emr = await hub.client('EMR', hospital.id);
  await emr.change('outcomeRecord', patient, { severity: 'SEVERE', disposition: 'ADMITTED' });
  await inspect(page, 'hospital-outcome');
  await button(page, '登録する').tap();
  await sees(page, '転帰が未入力の患者はいません');

  await hub.pass(2 * DAY);
  await page.getByLabel('入力済み').check();
  await button(page, '転帰を訂正').tap();
  await sees(page, '前回の内容は表示できません');
  await page.getByLabel('傷病名').fill('急性前壁心筋梗塞');
  await button(page, '登録する').tap();
  await dialog(page).waitFor({ state: 'detached' });
  expect(
    (await emr.patient(patient, 'outcome { diagnosis severity disposition }')).outcome,
  ).toEqual({
    diagnosis: '急性前壁心筋梗塞',
    severity: 'CRITICAL',
    disposition: 'ADMITTED',
  });
});

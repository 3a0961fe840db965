import { DAY, HOUR, SECOND } from '../../platform/clock.ts';
import { controlRoom, TO_COMPRESSIONS } from '../guidance/control-room.ts';
import { act, heliRegion, progress, read } from '../heli/support.ts';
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
  TABLET,
  useBrowser,
} from './support/browser.ts';
import {
  detail,
  complete,
  prolongSettling,
  registerOn,
  goTo,
  listenTo,
  MARKUP,
  row,
  twoHospitals,
} from './support/hospital.ts';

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

test('the board calls on any screen, catches up after a lost connection, and keeps its rows still', async () => {
  const { crew, own, other } = await twoHospitals(hub);
  const page = await browser.open(own, '/outcomes');
  const sound = await listenTo(page);
  await sees(page, '対応を待っている傷病者はいません');
  const mild = await crew.register({ triage: 'GREEN', complaint: '足首の捻挫' });
  await until(() => sound.hasPlayed('news'));
  expect(await page.title()).toMatch(/^\(1\) 転帰/);

  await page.context().setOffline(true);
  await sees(page, '通信が切れています');
  const grave = await crew.register({ cardiacArrest: true, triage: 'RED', complaint: '意識なし' });
  await page.context().setOffline(false);
  await loses(page, '通信が切れています');
  await until(() => sound.hasPlayed('urgent'));
  await sound.forget();
  await page.clock.fastForward(10 * SECOND);
  await until(() => sound.hasPlayed('urgent'));
  await goTo(page, '受入照会');
  await inspect(page, 'hospital-calling');
  expect(await page.title()).toMatch(/^\(2\) 受入照会/);
  await link(page, '最優先の1人が未読です').click();
  await sees(detail(page), '意識なし');
  await loses(page, '未読です');
  await sound.forget();
  await page.clock.fastForward(10 * SECOND);
  expect(await sound.hasPlayed('urgent')).toBe(false);

  await row(page, mild).hover();
  await page.mouse.down();
  const place = await row(page, mild).boundingBox();
  await other.confirm(grave);
  await sees(page, '一覧から外れました');
  const later = await crew.register({ triage: 'RED', complaint: '吐血' });
  await row(page, later).waitFor();
  expect(await row(page, mild).boundingBox()).toEqual(place);
  await page.mouse.up();
  await sees(detail(page), '足首の捻挫');

  await crew.change('patientDestinationRecord', mild, { hospitalId: own.id });
  await sees(page, '救急隊が自院を搬送先にしました');
  await inspect(page, 'hospital-incoming');
  const takesNoTap = await prolongSettling(page);
  await crew.change('patientRedirect', mild, { hospitalId: other.id });
  await sees(page, '救急隊が搬送先を変更しました');
  await sees(page, '【搬送先変更】');
  await until(takesNoTap);
  await page.reload();
  await sees(page, '【搬送先変更】');
  await sees(page, 'この傷病者は表示できません');
  await inspect(page, 'hospital-redirected');
  await button(page, '確認しました').click();
  await loses(page, '【搬送先変更】');

  await page.getByRole('searchbox').fill('９９９');
  await sees(page, '番号が 999 で終わる傷病者はいません');
  await page.getByRole('searchbox').fill(later.number.slice(-2));
  await row(page, later).waitFor();
  await hub.pass(HOUR);
  await sees(row(page, later), '更新なし');
  await page.setViewportSize(PHONE.viewport);
  await link(page, '一覧に戻る').click();
  await inspect(page, 'hospital-phone-list');
  await row(page, later).click();
  await inspect(page, 'hospital-phone-detail');
});

test('a patient who comes back calls again, and word that one is not coming stays while it holds', async () => {
  const { crew, own, other } = await twoHospitals(hub);
  const patient = await crew.register({ triage: 'RED' });
  const page = await browser.open(own, `/patients/${patient.id}`);
  await detail(page).waitFor();
  await sees(page, '対応待ち 1人');
  await loses(page, '未読です');
  await other.confirm(patient);
  await sees(page, '対応を待っている傷病者はいません');
  await sees(page, 'は表示できなくなりました');
  await other.change('patientConfirmationWithdraw', patient);
  await sees(page, '最優先の1人が未読です');

  await own.answer(patient, 'ACCEPT');
  await other.confirm(patient);
  await sees(page, `【他院に決定】${patient.number}`);
  await other.change('patientConfirmationWithdraw', patient);
  await loses(page, '【他院に決定】');

  await own.confirm(patient);
  await crew.change('patientCancel', patient, { reason: 'REFUSED' });
  const banner = page.getByRole('alert').filter({ hasText: patient.number });
  await sees(banner, '【搬送取消】');
  await button(banner, '確認しました').click();
  await banner.waitFor({ state: 'detached' });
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

test('a hospital diverts in two taps, and reports its beds and its damage', async () => {
  const { crew, own, other } = await twoHospitals(hub, '23');
  const stored = async (selection) =>
    (await own.query(`{ hospital(id: "${own.id}") { ${selection} } }`)).hospital;
  await other.confirm(await crew.register({ triage: 'RED' }));
  const page = await browser.open(own, '/region', TABLET);
  await button(page, '受入を停止').tap();
  await inspect(page, 'hospital-divert');
  await button(page, /^2時間/).tap();
  await sees(page.getByRole('list', { name: '応需状況' }), '受入停止中');
  await sees(page, '1人を搬送中');
  const [{ until: end }] = (await stored('capacity { diversions { until } }')).capacity.diversions;
  expect(Math.round((Date.parse(end) - hub.time) / HOUR)).toBe(2);
  await inspect(page, 'hospital-region');
  await button(page, '受入を再開').tap();
  await sees(page, '救急を受入中');

  await goTo(page, '空床');
  await page.getByLabel('一般').fill('１２');
  await page.getByLabel('集中治療').fill('0');
  await button(page, 'この数で報告する').tap();
  await sees(page, '空床あり');
  await button(page, '診療体制を変更').tap();
  await dialog(page).getByLabel('脳卒中').check();
  await inspect(page, 'hospital-profile');
  await button(page, '保存する').tap();
  await button(page, '当番を追加').tap();
  await page.getByLabel('開始').fill('2027-01-20T18:00');
  await page.getByLabel('終了').fill('2027-01-21T08:00');
  await button(page, '追加する').tap();
  await sees(page, '1月20日(水) 18:00 〜 1月21日(木) 08:00');
  await own.mutate('diversionDeclare', {
    department: 'NEUROSURGERY',
    reason: 'BUSY',
    until: hub.at(DAY),
  });
  await sees(page, '脳神経外科 停止中');
  await inspect(page, 'hospital-capacity');
  expect(
    (await stored('capacity { beds { kind free } profile { capabilities departments } }')).capacity,
  ).toEqual({
    beds: [
      { kind: 'GENERAL', free: 12 },
      { kind: 'INTENSIVE_CARE', free: 0 },
    ],
    profile: { capabilities: ['STROKE'], departments: null },
  });

  const prefecture = await hub.user('PREFECTURE', await hub.organisation('PREFECTURE', '23'));
  await prefecture.mutate('operatingModeSet', { mode: 'DRILL' });
  await link(page, '被害状況を報告する').tap();
  await button(page, '被害なしと報告').tap();
  await sees(dialog(page), '【訓練】');
  await button(page, '報告する').tap();
  await loses(page, '自院はまだ報告していません');
  expect(
    await stored('real: disasterStatus { support } drill: disasterStatus(drill: true) { support }'),
  ).toEqual({
    real: { support: 'NOT_REPORTED' },
    drill: { support: 'NOT_NEEDED' },
  });

  await prefecture.mutate('operatingModeSet', { mode: 'ALERT' });
  await sees(page, '警戒モードに入っています');
  await inspect(page, 'hospital-alert');
  const choose = (item, answer) =>
    page.getByRole('group', { name: item }).getByLabel(answer).check();
  await button(page, '緊急時入力をする').tap();
  await choose('断水', 'あり');
  await button(page, '報告する').tap();
  await button(page, '緊急時入力を更新する').tap();
  await choose('停電', 'なし');
  await inspect(page, 'hospital-urgent');
  await button(page, '報告する').tap();
  await button(page, '詳細入力をする').tap();
  await inspect(page, 'hospital-detailed');
  await page.getByRole('group', { name: '転送が必要' }).getByLabel('重症').fill('3');
  await button(page, '報告する').tap();
  await button(page, '詳細入力を更新する').waitFor();
  await inspect(page, 'hospital-reported');
  const reports =
    'urgent { noWater noPower noMedicalGas } detailed { toTransfer { severe moderate } }';
  expect((await stored(`disasterStatus { ${reports} }`)).disasterStatus).toEqual({
    urgent: { noWater: true, noPower: false, noMedicalGas: null },
    detailed: { toTransfer: { severe: 3, moderate: null } },
  });
});

test('a hospital asks for a transfer, and is told of a helicopter that is bound for it', async () => {
  const { hospital, hospitals, departmentId, desk, doctor, request } = await heliRegion(hub);
  const receiver = { hospitalId: hospitals[1].id, name: '架空こだま病院' };
  await hub.admin.mutate('hospitalUpdate', receiver);
  const page = await browser.open(hospital, '/missions', TABLET);
  await link(page, '転院搬送を依頼する').tap();
  await sees(page, '搬送先の病院');
  await page.getByLabel('搬送先の病院を名前で探す').fill('こだま');
  await button(page, /架空こだま病院/).tap();
  await page.getByLabel('搬送元を管轄する消防本部').selectOption(departmentId);
  await page.getByLabel('病院の救急車が迎えに来る').check();
  await inspect(page, 'hospital-transfer');
  await button(page, '事前調整を始める').tap();
  await sees(page, '事前調整の了承が');
  const transfer = { id: page.url().split('/').pop() };
  expect(
    await read(desk, transfer, 'status sendingHospital { id } destination { hospital { id } }'),
  ).toEqual({
    status: 'ARRANGING',
    sendingHospital: { id: hospital.id },
    destination: { hospital: { id: receiver.hospitalId } },
  });

  const mission = await request();
  await act(desk, 'missionAccept', mission);
  await progress(desk, mission, 'TAKE_OFF LAND');
  await progress(doctor, mission, 'CONTACT');
  await act(doctor, 'missionHospitalChoose', mission, { hospitalId: hospital.id });
  await link(page, 'ヘリの状況を見る').tap();
  await page.getByRole('heading', { level: 1, name: mission.number }).waitFor();
  await inspect(page, 'hospital-mission');
});

import { HOUR, MINUTE } from '../../platform/clock.ts';
import { heliRegion } from '../heli/support.ts';
import { useHub } from '../support/hub.ts';
import { clip } from '../support/media.ts';
import { until } from '../support/until.ts';
import { cachedOn, CREW_PHONE, largePhoto, lineTo, SCENE, storedOn, town } from './crew-support.ts';
import { button, dialog, inspect, link, loses, sees, useBrowser } from './support/browser.ts';

const hub = useHub({ work: true, KYUKYU_PRIVACY_POLICY_URL: 'https://example.invalid/privacy' });
const browser = useBrowser(hub);
let line;

beforeEach(async () => {
  line = await lineTo(hub);
});
afterEach(() => line.close());

const field = (within, name) => within.getByRole('textbox', { name });
const choose = (within, name) => within.getByRole('radio', { name, exact: true }).check();
const region = (page, name) => page.getByRole('region', { name, exact: true });
const candidate = (page, { name }) =>
  region(page, '搬送先の候補').getByRole('listitem').filter({ hasText: name });
const unfold = (page, title) => page.locator('summary', { hasText: title }).click();
const keptForOffline = (page) => until(() => page.evaluate('!!navigator.serviceWorker.controller'));

async function scan({ qrSecret }, phone?) {
  const page = phone ?? (await browser.device(CREW_PHONE));
  await page.goto('about:blank');
  await page.goto(`${line.url}/#qr=${qrSecret}`);
  await button(page, '確認へ進む').waitFor();
  return page;
}

async function patientsOf({ dispatcher }, selection = '') {
  return (await dispatcher.query(`{ patients { nodes { id number ${selection} } } }`)).patients
    .nodes;
}

async function register(page) {
  await button(page, '確認へ進む').click();
  await button(page, '登録する').click();
}

/** Taps a hospital's call button, and gives the number. The machine has no telephone to hand it to. */
async function dial(within) {
  const call = link(within, '電話');
  await call.evaluate((anchor) =>
    anchor.addEventListener('click', (event) => event.preventDefault()),
  );
  await call.click();
  return call.getAttribute('href');
}

function dispatch({ dispatcher, crew }, more = {}) {
  const input = {
    number: `R9-${crew.id.slice(0, 6)}`,
    calledAt: hub.at(-8 * MINUTE),
    crewIds: [crew.id],
    address: '架空市一町1-2',
    ...more,
  };
  return dispatcher.mutate('incidentDispatch', input, 'incident { id }');
}

test('a crew goes from the QR code to a confirmed hospital, and its draft survives a reload', async () => {
  const place = await town(hub);
  const [near, willing] = place.hospitals;
  const page = await scan(place.crew);
  await keptForOffline(page);
  expect(page.url()).not.toContain(place.crew.qrSecret);
  await sees(page, '浜松800あ1234');
  await dispatch(place, {
    callText: '70代男性、庭で倒れて胸を痛がっている',
    patientAge: 75,
    patientSex: 'MALE',
  });
  await sees(page, '庭で倒れて');
  expect(await field(page, '推定年齢').inputValue()).toBe('75');
  await link(page, 'プライバシーポリシー').waitFor();
  await inspect(page, 'crew-form');

  await button(page, /^現着/).click();
  await button(page, '胸痛').click();
  await button(page, '呼吸困難').click();
  await choose(page, '黄 準緊急');
  await choose(page, '昭和');
  await field(page, '生年月日').first().fill('640108');
  await sees(page, '昭和64年1月7日までです');
  await field(page, '生年月日').first().fill('250326');
  await sees(page, '昭和25年3月26日（1950年） 76歳');
  await field(page, '氏名').fill('架空 太郎');
  await unfold(page, 'バイタル');
  await choose(page, '10');
  await field(page, '脈拍').fill('112');
  await field(page, 'SpO2').fill('930');
  await page.getByLabel('書類を撮る').setInputFiles(await largePhoto());
  await page.getByRole('img', { name: '書類の写真' }).waitFor();
  await unfold(page, '既往歴');
  await button(page, '高血圧').click();
  await until(async () => (await storedOn(page)).text.includes('高血圧'));

  await page.reload();
  await page.getByRole('img', { name: '書類の写真' }).waitFor();
  expect(await field(page, '主訴').inputValue()).toBe('胸痛、呼吸困難');
  await button(page, '確認へ進む').click();
  await page.locator('[aria-invalid=true]:focus').fill('93');
  for (const title of ['既往歴', '必要な対応', '現場・発生状況', '知らせる先'])
    await unfold(page, title);
  await page.getByRole('checkbox', { name: '急性心疾患' }).check();
  await inspect(page, 'crew-form-open');
  await button(page, '確認へ進む').click();
  await sees(page, 'JCS 10、脈拍 112、SpO2 93%');
  await inspect(page, 'crew-review');
  await button(page, '登録する').click();
  await sees(candidate(page, near), '回答待ち');

  const [patient, ...others] = await patientsOf(place);
  await sees(page, patient.number);
  await sees(region(page, '写真・動画'), '書類 10:00');
  const selection = `identity { name birthDate } age sex complaint triage needs medicalHistory address vehicle
    position { latitude longitude } latestVitals { jcs pulse spo2 } attachments { isDocument width }
    timeline { calledAt sceneArrivedAt }`;
  expect(others).toEqual([]);
  expect(await place.dispatcher.patient(patient, selection)).toEqual({
    identity: { name: '架空 太郎', birthDate: '1950-03-26' },
    age: 76,
    sex: 'MALE',
    complaint: '胸痛、呼吸困難',
    triage: 'YELLOW',
    needs: ['CARDIAC'],
    medicalHistory: '高血圧',
    address: '架空市一町1-2',
    vehicle: '浜松800あ1234',
    position: SCENE,
    latestVitals: { jcs: 10, pulse: 112, spo2: 93 },
    attachments: [{ isDocument: true, width: 2048 }],
    timeline: {
      calledAt: expect.stringContaining('T09:52'),
      sceneArrivedAt: expect.stringContaining('T10:0'),
    },
  });
  await until(async () => (await storedOn(page)).files === 0);
  expect((await storedOn(page)).text).not.toMatch(new RegExp(`太郎|胸痛|${place.crew.qrSecret}`));

  const order = () =>
    region(page, '搬送先の候補').getByRole('heading', { level: 3 }).allInnerTexts();
  const before = await order();
  await near.answer(patient, 'DECLINE', 'NO_BEDS');
  await willing.answer(patient, 'ACCEPT');
  await sees(candidate(page, near), 'ベッド満床');
  await sees(candidate(page, willing), '受入可');
  await page.locator('button:enabled', { hasText: '最新の順にする' }).waitFor();
  expect(await order()).toEqual(before);
  await button(page, '最新の順にする').click();
  expect((await order())[0]).toContain(willing.name);
  await inspect(page, 'crew-patient');

  expect(await dial(candidate(page, willing))).toBe('tel:0530000001');
  await inspect(page, 'crew-call');
  await button(page, '受入可（記録だけ）').click();
  await sees(region(page, '電話の記録'), '受入可');

  await page.evaluate(
    'window.buzzes = []; navigator.vibrate = (pattern) => buzzes.push(pattern.length); 0',
  );
  await willing.confirm(patient);
  await sees(page.getByRole('dialog', { name: '受入確定' }), willing.name);
  await button(page, '確認しました').click({ trial: true });
  await inspect(page, 'crew-confirmation');
  await button(page, '確認しました').click();
  await inspect(page, 'crew-confirmed');
  await willing.change('patientConfirmationWithdraw', patient);
  await sees(dialog(page), '受入確定の取り下げ');
  await button(page, '確認しました').click({ trial: true });
  await inspect(page, 'crew-withdrawal');
  await button(page, '確認しました').click();
  expect(await page.evaluate('buzzes')).toEqual(expect.arrayContaining([3, 5]));
  await dial(candidate(page, near));
  await button(page, '受入可・ここへ搬送する').click();
  await sees(page, '搬送先を記録しました');
  expect(
    await place.dispatcher.patient(patient, 'destination { id } enquiries { result }'),
  ).toEqual({
    destination: { id: near.id },
    enquiries: [{ result: 'ACCEPTED' }, { result: 'ACCEPTED' }],
  });

  expect(line.scriptBytes).toBeGreaterThan(50_000);
  expect(line.scriptBytes).toBeLessThanOrEqual(200_000);
});

test('a critical patient is registered in two taps, and all the rest is added afterwards', async () => {
  const place = await town(hub);
  const outside = await hub.hospital(await hub.area(), { name: '架空大学附属病院' });
  const page = await scan(place.crew);
  await button(page, '重症・CPA をすぐ登録').tap();
  await inspect(page, 'crew-critical');
  await button(page, '心肺停止（CPA）で登録').tap();
  await sees(page, /PA-\d+/);
  const [patient] = await patientsOf(place);
  const stored = (selection) => place.dispatcher.patient(patient, selection);
  expect(await place.hospitals[0].patient(patient, 'triage cardiacArrest')).toEqual({
    triage: 'RED',
    cardiacArrest: true,
  });

  await link(page, '追加・修正').click();
  await field(page, '生年月日').first().fill('19401231');
  await place.crew.change('patientUpdate', patient, { complaint: '餅を詰まらせた' });
  await inspect(page, 'crew-correction');
  await button(page, '保存する').click();
  await sees(page, '保存しました');
  expect(await stored('age complaint')).toEqual({ age: 86, complaint: '餅を詰まらせた' });

  await button(page, 'バイタルを追加').click();
  await choose(dialog(page), '300');
  await field(dialog(page), '脈拍').fill('10');
  await inspect(page, 'crew-vitals');
  await button(page, '記録する').click();
  await button(region(page, 'バイタル'), '直す').click();
  await field(dialog(page), '脈拍').fill('0');
  await button(page, '記録する').click();
  await sees(region(page, 'バイタル'), /^0$/);
  expect((await stored('vitals { jcs pulse }')).vitals).toEqual([{ jcs: 300, pulse: 0 }]);

  await button(page, '写真を追加').click();
  await page
    .getByLabel('端末から選ぶ')
    .setInputFiles([
      { name: 'note.jpg', mimeType: 'image/jpeg', buffer: Buffer.from('no picture') },
      { name: 'clip.mp4', mimeType: 'video/mp4', buffer: clip() },
      await largePhoto(),
    ]);
  await dialog(page).getByRole('img', { name: '写真' }).waitFor();
  await sees(page, 'このファイルは送れません');
  await inspect(page, 'crew-photos');
  await button(page, '病院に送る').click();
  await button(page, '写真 10:00').click();
  await button(page, /^書類にする/).click();
  await button(page, /^書類をやめて/).waitFor();
  await button(page, '閉じる').click();
  expect((await place.hospitals[0].patient(patient, 'attachments { kind }')).attachments).toEqual([
    { kind: 'VIDEO' },
  ]);

  await button(page, 'ほかの病院を探す').click();
  await page.getByRole('searchbox').fill('大学');
  await loses(dialog(page), '架空市民病院');
  await button(dialog(page), '照会する').click();
  await sees(dialog(page), '照会済み');
  expect(await outside.patient(patient)).not.toBeNull();
  await inspect(page, 'crew-search');
  await button(dialog(page), 'ここへ搬送').click();
  await inspect(page, 'crew-destination');
  await button(page, '搬送先にする').click();
  await button(page, '搬送先を変更する').click();
  await page.getByRole('searchbox').fill('架空診療所');
  await button(page, /^一覧にない/).click();
  await button(page, '変更する').click();
  await sees(page, '搬送先を記録しました');
  await until(
    async () => (await stored('unlistedDestination')).unlistedDestination === '架空診療所',
  );
  await button(page, /^搬送を取り消す/).click();
  await choose(page, '誤登録');
  await button(page, '取り消す').click();
  await button(page, /^再開して/).click();
  await sees(page, '搬送先調整中');

  await button(page, /^接触/).click();
  await button(page, /^現発/).click();
  await button(page, /^現発 10:/).click();
  await inspect(page, 'crew-time');
  await dialog(page).getByLabel(/^時刻/).fill('09:30');
  await button(page, 'この時刻にする').click();
  await sees(page, '現発が接触より前になります');
  await button(page, '確認しました').click();
  await button(page, /^接触 10:/).click();
  await dialog(page).getByLabel(/^時刻/).fill('09:55');
  await button(page, 'この時刻にする').click();
  await until(async () =>
    (await stored('timeline { contactedAt }')).timeline.contactedAt.includes('T09:55'),
  );
  const [slip] = await Promise.all([
    page.context().waitForEvent('page'),
    link(page, '救急搬送票').click(),
  ]);
  await sees(slip, '餅を詰まらせた');
  await slip.close();

  await button(page, '同じ事案の傷病者を追加').click();
  await sees(page, '2人目');
  await register(page);
  await sees(page, /PA-\d+/);
  const counts = await patientsOf(place, 'incidentSummary { patientCount }');
  expect(counts.map(({ incidentSummary }) => incidentSummary.patientCount)).toEqual([2, 2]);

  await hub.pass(10 * MINUTE);
  const spare = await scan(place.crew);
  await link(spare, '傷病者').click();
  await sees(spare, patient.number);
  await inspect(spare, 'crew-patients');
  await spare.goto(`${line.url}/#/patients/${patient.id}`);
  await button(spare, /^引継/).click();
  await sees(spare, 'この傷病者は表示できません');
  await scan(place.crew, page);
  await link(page, '傷病者').click();
  await link(page, patient.number).click();
  await button(page, /^引継 10:/).waitFor();
});

test('a registration without signal is shown as unsent, and is then stored exactly once', async () => {
  const place = await town(hub);
  const page = await scan(place.crew);
  await keptForOffline(page);
  line.cut();
  await scan(place.crew, page);
  await button(page, '腹痛').click();
  await page.getByLabel('写真を撮る').setInputFiles(await largePhoto());
  await page.getByRole('img', { name: '写真' }).waitFor();
  await register(page);
  await sees(page, '病院に届いていません');
  await button(page, /^接触/).click();
  const tapped = await until(
    async () => /"contactedAt":"([^"]+)"/.exec((await storedOn(page)).text)?.[1],
  );
  await page.reload();
  await sees(page, '病院に届いていません');
  await sees(page, '通信が切れています');
  await inspect(page, 'crew-unsent');
  const tab = await page.context().newPage();
  await tab.goto(line.url);
  await link(tab, '未送信の登録があります').waitFor();
  await inspect(tab, 'crew-form-offline');
  expect(await patientsOf(place)).toEqual([]);

  await hub.pass(20 * MINUTE);
  Object.assign(line, { losesAnswerTo: /patientRegister/, isUp: true });
  await until(() => line.lostAnswers === 1);
  const [patient] = await patientsOf(place);
  await page.reload();
  await sees(page, '病院に届いていません');
  Object.assign(line, { losesAnswerTo: /^POST \S+attachments/, isUp: true });
  await until(() => line.lostAnswers === 2);
  await page.reload();
  await sees(page, patient.number);
  await sees(page, 'つながると表示します');
  await inspect(page, 'crew-patient-offline');
  await button(page, 'バイタルを追加').click();
  await field(dialog(page), '脈拍').fill('88');
  line.isUp = true;
  await sees(page, '搬送先調整中');
  expect(await field(dialog(page), '脈拍').inputValue()).toBe('88');
  await button(page, '閉じる').click();
  await until(async () => (await storedOn(page)).text.includes('"outbox":[]'));
  await loses(tab, '未送信');
  const [only, ...others] = await patientsOf(
    place,
    'complaint attachments { kind } timeline { contactedAt }',
  );
  expect(others).toEqual([]);
  expect(only).toMatchObject({
    id: patient.id,
    complaint: '腹痛',
    attachments: [{ kind: 'IMAGE' }],
  });
  expect(new Date(only.timeline.contactedAt)).toEqual(new Date(tapped));
  await tab.close();

  const { names, paths } = await cachedOn(page);
  expect(paths.filter((path) => !path.startsWith('/assets/'))).toEqual(['/']);
  // The same entry script under another address, and so another build to the page and its worker.
  line.rebuild = (text) =>
    text.replace(/assets\/index-/g, 'assets/./index-').replace(/name: "\w+"/, 'name: "next"');
  await page.evaluate("dispatchEvent(new Event('online'))");
  await sees(page, '新しい版があります');
  await until(async () => !(await cachedOn(page)).names.includes(names[0]));
  line.cut();
  await button(page, '更新する').click();
  await sees(page, 'つながると表示します');
  expect(await page.locator('script[type=module]').getAttribute('src')).toContain(
    'assets/./index-',
  );
});

test('a refusal, a revoked code and an ended session lose nothing; sign-out and time erase a draft', async () => {
  const place = await town(hub);
  const { incident } = await dispatch(place);
  const page = await scan(place.crew);
  await sees(page, '架空市一町1-2');
  line.cut();
  await button(page, '頭痛').click();
  await register(page);
  await link(page, '新規登録').click();
  await button(page, 'めまい').click();
  await button(page, '設定').click();
  await button(page, 'ログアウト').click();
  await sees(page, '未送信のものがあります');
  await place.dispatcher.mutate('incidentClose', { incidentId: incident.id });
  await hub.admin.mutate('qrCodeRevoke', { qrCodeId: place.crew.qrCodeId });
  line.isUp = true;
  await sees(page, 'QR コードをもう一度読み取ってください');
  await inspect(page, 'crew-scan-again');
  await page.goto(`${line.url}/#qr=${place.crew.qrSecret}`);
  await sees(page, 'この QR コードは使えません');
  expect(page.url()).not.toContain(place.crew.qrSecret);
  await inspect(page, 'crew-revoked');

  const { secret } = await hub.admin.mutate('qrCodeIssue', { crewId: place.crew.id }, 'secret');
  await scan({ qrSecret: secret }, page);
  await link(page, '開いて直す').click();
  await sees(region(page, '事案'), '選び直してください');
  await inspect(page, 'crew-refused');
  await button(page, '詳細・変更').click();
  await button(page, '新しい事案として登録する').click();
  await button(page, '直して登録する').click();
  await sees(page, /PA-\d+/);
  expect(await patientsOf(place, 'complaint')).toMatchObject([{ complaint: '頭痛' }]);

  await link(page, '新規登録').click();
  expect(await field(page, '主訴').inputValue()).toBe('めまい');
  await hub.pass(HOUR);
  await page.reload();
  await sees(page, '未登録のまま残っています');
  await inspect(page, 'crew-left-over');
  await button(page, '重症・CPA をすぐ登録').tap();
  await button(page, '重症（赤）で登録').tap();
  await sees(page, /PA-\d+/);
  expect(await patientsOf(place, 'complaint')).toMatchObject([
    { complaint: null },
    { complaint: '頭痛' },
  ]);
  await link(page, '新規登録').click();
  await button(page, '続きを入力する').click();
  expect(await field(page, '主訴').inputValue()).toBe('めまい');
  await hub.pass(13 * HOUR);
  await page.reload();
  await until(async () => !(await storedOn(page)).text.includes('めまい'));
  await field(page, '氏名').fill('架空 花子');
  await page.getByLabel('写真を撮る').setInputFiles(await largePhoto());
  await page.getByRole('img', { name: '写真' }).waitFor();
  await button(page, '設定').click();
  await Promise.all([page.waitForEvent('load'), button(page, 'ログアウト').click()]);
  expect(await storedOn(page)).toEqual({ text: expect.not.stringContaining('花子'), files: 0 });
});

test("a crew sees the dispatcher's guidance and its helicopter", async () => {
  const place = await heliRegion(hub);
  const { crew, dispatcher, request } = place;
  const { incident } = await dispatch(place, { callText: '人が倒れている' });
  const instructor = {
    accountId: dispatcher.accountId,
    name: '架空 指令員',
    qualification: 'PARAMEDIC',
  };
  await (
    await hub.user('FIRE_DEPARTMENT', place.departmentId)
  ).mutate('guidanceInstructorSet', instructor);
  const form = { topics: ['CPR'], firstAid: ['COMPRESSIONS'], startedAt: hub.at(-7 * MINUTE) };
  await dispatcher.mutate('guidanceLogEnter', { incidentId: incident.id, form });
  const page = await scan(crew);
  await button(page, '詳細・変更').click();
  await sees(region(page, '口頭指導'), '未確認（通報者の話）');
  await inspect(page, 'crew-dispatch');
  await link(page, '記録を見る').click();
  await button(page, '現場の状況を伝える').waitFor();
  const mission = await request({ incidentId: incident.id }, 'id number');
  await link(page, `ドクターヘリ ${mission.number}`).click();
  await page.getByRole('heading', { name: mission.number, level: 1 }).waitFor();
  await inspect(page, 'crew-mission');
});

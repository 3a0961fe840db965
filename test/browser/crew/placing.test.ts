import { MINUTE } from '../../../platform/clock.ts';
import { heliRegion } from '../../heli/support.ts';
import { useHub } from '../../support/hub.ts';
import { until } from '../../support/until.ts';
import { button, dialog, inspect, link, sees, useBrowser } from '../support/browser.ts';
import {
  allSent,
  candidate,
  choose,
  dial,
  dispatch,
  field,
  keptForOffline,
  largePhoto,
  patientsOf,
  region,
  register,
  scanner,
  SCENE,
  storedOn,
  town,
  unfold,
} from '../support/crew.ts';
import { useLine } from '../support/line.ts';

const hub = useHub({ work: true, KYUKYU_PRIVACY_POLICY_URL: 'https://example.invalid/privacy' });
const browser = useBrowser(hub);
const line = useLine(hub);
const scan = scanner(browser, line);

test('a crew goes from the QR code to a confirmed hospital, and its draft survives a reload', async () => {
  const place = await town(hub);
  const [near, willing] = place.hospitals;
  const page = await scan(place.crew);
  await keptForOffline(page);
  expect(page.url()).not.toContain(place.crew.qrSecret);
  await sees(page, '浜松800あ1234');
  await dispatch(hub, place, {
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
  await allSent(page);
  expect(
    await place.dispatcher.patient(patient, 'destination { id } enquiries { result }'),
  ).toEqual({
    destination: { id: near.id },
    enquiries: [{ result: 'ACCEPTED' }, { result: 'ACCEPTED' }],
  });

  expect(line.scriptBytes).toBeGreaterThan(50_000);
  expect(line.scriptBytes).toBeLessThanOrEqual(200_000);
});

test("a crew sees the dispatcher's guidance and its helicopter", async () => {
  const place = await heliRegion(hub);
  const { crew, dispatcher, request } = place;
  const { incident } = await dispatch(hub, place, { callText: '人が倒れている' });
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

  await link(page, '新規登録').click();
  await register(page);
  await sees(page, 'の傷病者として、自動で登録しました');
  await button(page, '同じ事案の傷病者を追加').click();
  await register(page);
  await sees(page, `ドクターヘリ ${mission.number} に引き継ぎますか`);
  await inspect(page, 'crew-mission-question');
  await button(page, /^搬送を取り消す/).click();
  await button(dialog(page), 'ヘリの要請をキャンセル').waitFor();
});

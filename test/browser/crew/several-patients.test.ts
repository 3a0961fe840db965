import { MINUTE } from '../../../platform/clock.ts';
import { heliRegion } from '../../heli/support.ts';
import { useHub } from '../../support/hub.ts';
import { until } from '../../support/until.ts';
import { button, dialog, inspect, link, loses, sees, useBrowser } from '../support/browser.ts';
import {
  allSent,
  choose,
  dispatch,
  field,
  largePhoto,
  patientsOf,
  region,
  register,
  reloadWith,
  scanner,
  town,
  unfold,
} from '../support/crew.ts';
import { useLine } from '../support/line.ts';

const hub = useHub({ work: true });
const browser = useBrowser(hub);
const line = useLine(hub);
const scan = scanner(browser, line);

const CALLER = { patientAge: 75, patientSex: 'MALE' };
const openCritical = (page) => button(page, '重症・CPA をすぐ登録').tap();

test("a false alarm leaves nothing to the next dispatch's patient, and a double tap ends no case", async () => {
  const place = await heliRegion(hub);
  const { incident } = await dispatch(hub, place);
  const instructor = {
    accountId: place.dispatcher.accountId,
    name: '架空 指令員',
    qualification: 'PARAMEDIC',
  };
  const office = await hub.user('FIRE_DEPARTMENT', place.departmentId);
  await office.mutate('guidanceInstructorSet', instructor);
  const page = await scan(place.crew);
  await place.dispatcher.mutate('guidanceStart', { incidentId: incident.id, protocol: 'akita' });
  await sees(region(page, 'お知らせ'), '口頭指導中');
  const mission = await place.request({ incidentId: incident.id });
  await link(page, `ドクターヘリ ${mission.number}`).waitFor();
  await inspect(page, 'crew-guidance-running');
  await button(page, /^現着/).click();
  await button(page, '詳細・変更').click();
  await button(page, '傷病者なしで終了').click();
  await sees(dialog(page), '口頭指導を続けています');
  await sees(dialog(page), 'ヘリは止まりません');
  await inspect(page, 'crew-false-alarm');
  await button(page, 'ヘリの要請をキャンセル').click();
  await choose(page, '医師の診療が不要');
  await button(page, 'キャンセルを伝える').click();
  await loses(page, 'ヘリは止まりません');
  expect(await place.dispatcher.query(`{ mission(id: "${mission.id}") { status } }`)).toEqual({
    mission: { status: 'CANCELLED' },
  });
  await button(page, '終了する').click();
  await button(page, /^現着 --/).waitFor();

  const real = await dispatch(hub, place, { number: 'R9-2', address: '架空市二町3-4', ...CALLER });
  await sees(page, '架空市二町3-4');
  await openCritical(page);
  await sees(region(page, '登録する内容'), '約75歳 男性');
  const tapped = await button(page, '心肺停止（CPA）で登録').boundingBox();
  await button(page, '心肺停止（CPA）で登録').tap();
  await sees(page, '搬送先調整中');
  const handover = await button(page, /^引継/).boundingBox();
  expect(handover.y + handover.height).toBeLessThan(tapped.y);
  await button(page, /^引継/).click();
  await sees(dialog(page), 'すべての病院の画面から消えます');
  await inspect(page, 'crew-handover-question');
  await button(page, /^やめる/).click();
  await allSent(page);
  expect(
    await patientsOf(place, 'age address closedAt incident { id } timeline { sceneArrivedAt }'),
  ).toMatchObject([
    {
      age: 75,
      address: '架空市二町3-4',
      closedAt: null,
      incident: real.incident,
      timeline: { sceneArrivedAt: null },
    },
  ]);
  await link(page, '新規登録').click();
  await sees(page, '2人目');
  expect(await field(page, '推定年齢').inputValue()).toBe('');
});

test("two crews are offered the caller's age and sex, and two taps send no earlier draft", async () => {
  const place = await town(hub);
  const { id: crewId } = await hub.crew(place.departmentId, place.area);
  const page = await scan(place.crew);
  const { incident } = await dispatch(hub, place, { ...CALLER, crewIds: [place.crew.id, crewId] });
  await button(page, '通報の「75歳 男性」をこの傷病者に使う').waitFor();
  await button(page, /^現着/).click();
  await field(page, '氏名').fill('架空 太郎');
  await unfold(page, '既往歴');
  await button(page, '造影剤').click();
  await openCritical(page);
  expect(await region(page, '登録する内容').innerText()).not.toMatch(/太郎|造影剤|75/);
  await inspect(page, 'crew-critical-draft');
  await button(page, '重症（赤）で登録').tap();
  await sees(page, /PA-\d+/);

  await link(page, '新規登録').click();
  await button(page, /^通報の/).click();
  await field(page, '生年月日').first().fill('1951');
  await unfold(page, 'バイタル');
  await choose(page.getByRole('group', { name: 'GCS 開眼 E' }), '3');
  await openCritical(page);
  await page.getByRole('checkbox', { name: /^入力中の内容も/ }).check();
  await sees(region(page, '登録する内容'), '造影剤');
  await sees(dialog(page), '生年月日、GCSは入力途中');
  await button(page, '重症（赤）で登録').tap();
  await sees(region(page, '傷病者'), '架空 太郎');
  await button(page, 'バイタルを追加').click();
  const eye = page.getByRole('group', { name: 'GCS 開眼 E' }).getByRole('radio', { name: '3' });
  expect(await eye.isChecked()).toBe(true);
  await button(page, '閉じる').click();
  await link(page, /追加・修正.*入力途中/).click();
  expect(await field(page, '生年月日').first().inputValue()).toBe('1951');
  await link(page, 'やめる').click();
  await allSent(page);
  const shared = { address: '架空市一町1-2', timeline: { sceneArrivedAt: expect.any(String) } };
  const selection = 'age sex allergies address identity { name } timeline { sceneArrivedAt }';
  const [second, first] = await patientsOf(place, selection);
  expect(second).toMatchObject({ ...shared, age: 75, sex: 'MALE', allergies: '造影剤' });
  expect(first).toMatchObject({ ...shared, age: null, sex: null, allergies: null });
  expect(first.identity?.name).toBeFalsy();

  const right = await dispatch(hub, place, { number: 'R9-3', address: '架空市三町5-6' });
  await button(page, '事案を変更する').click();
  await inspect(page, 'crew-move');
  await button(page, /架空市三町5-6 に移す/).click();
  await until(async () => (await patientsOf(place, 'address'))[0].address === '架空市三町5-6');
  expect(await patientsOf(place, 'incident { id }')).toMatchObject([
    { incident: right.incident },
    { incident },
  ]);
});

test("one patient's confirmation, and a reload, leave what is being entered for another", async () => {
  const place = await town(hub);
  const confirmed = await place.crew.register({ estimatedAge: 80 });
  const page = await scan(place.crew);
  await register(page);
  await button(page, 'バイタルを追加').click();
  await field(dialog(page), '脈拍').fill('64');
  await place.hospitals[0].confirm(confirmed);
  await sees(page.getByRole('dialog', { name: '受入確定' }), `${confirmed.number} 約80歳`);
  await button(page, '確認しました').click();
  expect(await field(dialog(page), '脈拍').inputValue()).toBe('64');
  await button(page, '閉じる').click();
  await button(page, '写真を追加').click();
  await page.getByLabel('写真を撮る').setInputFiles(await largePhoto());
  await dialog(page).getByRole('img', { name: '写真' }).waitFor();
  await button(page, '閉じる').click();
  await link(page, '追加・修正').click();
  await field(page, '主訴').fill('ふらつき');
  await hub.pass(MINUTE);
  await reloadWith(page, 'ふらつき');

  expect(await field(page, '主訴').inputValue()).toBe('ふらつき');
  await button(page, '保存する').click();
  await button(page, 'バイタルを追加').click();
  await dialog(page).getByLabel('測定時刻').fill('18:00');
  await button(page, '記録する').click();
  await sees(dialog(page), '測定時刻が未来');
  await dialog(page).getByLabel('測定時刻').fill('10:00');
  await button(page, '記録する').click();
  await button(page, '写真を追加').click();
  await button(page, '病院に送る').click();
  await button(page, /^写真 10:/).waitFor();
  await allSent(page);
  expect(await patientsOf(place, 'complaint vitals { pulse } attachments { kind }')).toMatchObject([
    { complaint: 'ふらつき', vitals: [{ pulse: 64 }], attachments: [{ kind: 'IMAGE' }] },
    { complaint: null, vitals: [], attachments: [] },
  ]);
});

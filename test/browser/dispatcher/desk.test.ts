import { useHub } from '../../support/hub.ts';
import { until } from '../../support/until.ts';
import { button, dialog, inspect, loses, sees, useBrowser } from '../support/browser.ts';
import { dispatchRoom, guidance, press } from '../support/dispatcher.ts';

const hub = useHub({ work: true });
const browser = useBrowser(hub);

const alerts = (page) => page.getByRole('region', { name: 'お知らせ' });
const incidentsOf = async (dispatcher, selection) =>
  (await dispatcher.query(`{ incidents { nodes { ${selection} } } }`)).incidents.nodes;
const open = async (dispatcher, input) =>
  (await dispatcher.mutate('incidentOpen', { calledAt: hub.at(), ...input }, 'incident { id }'))
    .incident.id;

/** Holds the page's requests that mention this word, until the result is called. */
async function hold(page, word) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**/graphql', async (route) => {
    if (route.request().postData()?.includes(word)) await released;
    await route.continue().catch(() => {});
  });
  return release;
}

test('nothing is lost to a slow hub or a reload, and a second call is taken during guidance', async () => {
  const { dispatcher, crew } = await dispatchRoom(hub);
  const page = await browser.open(dispatcher);
  const { keyboard } = page;
  page.on('dialog', (asked) => asked.accept());
  await sees(page, '対応中の事案はありません');

  const answerOpening = await hold(page, 'incidentOpen');
  await keyboard.type('nnakaku motohama');
  await keyboard.press('Enter');
  await keyboard.type('tchichi ga ');
  await inspect(page, 'dispatcher-opening');
  answerOpening();
  await button(page, '事案を終了').waitFor();
  await keyboard.type('taoreta');
  await page.reload();
  await until(async () => (await incidentsOf(dispatcher, 'callText'))[0].callText);
  expect(await incidentsOf(dispatcher, 'address callText')).toEqual([
    { address: 'nakaku motohama', callText: 'chichi ga taoreta' },
  ]);

  await press(page, 'c', '救急車をすぐに手配します');
  const [{ id: incidentId }] = await incidentsOf(dispatcher, 'id');
  await dispatcher.mutate('incidentUpdate', { incidentId, crewIds: [crew.id] });
  await sees(guidance(page), '救急車はもうそちらへ向かっています');
  const answerStep = await hold(page, 'guidanceStepAnswer');
  await press(page, '1', '私が数える速さで');
  await press(page, '1', '救急隊が代わるまで');
  await page.reload();
  await sees(guidance(page), '救急隊が代わるまで');
  answerStep();
  await until(
    async () =>
      (await incidentsOf(dispatcher, 'guidanceLogs { bystanderCpr }'))[0].guidanceLogs[0]
        .bystanderCpr,
  );

  await keyboard.type('nhigashiku');
  await keyboard.press('Enter');
  await press(page, 'g', '誰に、何が起きましたか');
  await sees(alerts(page), /nakaku motohama.*心肺蘇生法/);
  await inspect(page, 'dispatcher-second-call');
  await keyboard.press('l');
  await sees(alerts(page), /higashiku.*聴取中/);
  await sees(alerts(page), /nakaku motohama.*心肺蘇生法/);
  await press(page, 'p', '誰に、何が起きましたか');
  await press(page, 'p', '救急隊が代わるまで');
  expect(await incidentsOf(dispatcher, 'address')).toEqual([
    { address: 'higashiku' },
    { address: 'nakaku motohama' },
  ]);
});

test('closing an incident warns of its guidance, and asks about its helicopter', async () => {
  const { dispatcher, desk, pilot, request } = await dispatchRoom(hub);
  async function outbound() {
    const incidentId = await open(dispatcher);
    const { id: missionId } = await request({ incidentId });
    await desk.mutate('missionAccept', { missionId });
    await desk.mutate('missionProgressRecord', { missionId, step: 'TAKE_OFF' });
    return incidentId;
  }
  const newest = async () =>
    (await incidentsOf(dispatcher, 'closedAt missions { status } guidanceLogs { state }'))[0];

  const page = await browser.open(dispatcher, `/incidents/${await outbound()}`);
  await button(page, '口頭指導を始める').click();
  await sees(guidance(page), '誰に、何が起きましたか');
  await button(page, '事案を終了').click();
  await sees(dialog(page), '架空 一郎さんの口頭指導が続いています');
  await sees(dialog(page), '現地へ飛行中');
  await button(page, '終了する').click();
  await inspect(page, 'dispatcher-close');
  expect((await newest()).closedAt).toBeNull();
  await dialog(page).getByLabel('要請をキャンセルする').check();
  await button(page, '終了する').click();
  await sees(guidance(page), '口頭指導も終了しました');
  await sees(page.getByRole('region', { name: 'ドクターヘリ' }), '要請キャンセル');
  await inspect(page, 'dispatcher-closed');
  expect(await newest()).toMatchObject({
    missions: [{ status: 'CANCELLED' }],
    guidanceLogs: [{ state: 'STOPPED' }],
  });
  await press(page, 'g', '誰に、何が起きましたか');
  await page.keyboard.press('l');
  await sees(alerts(page), 'キャンセル');
  await loses(page, '離陸');

  await page.goto(`${hub.url}/#/incidents/${await outbound()}`);
  await button(page, '事案を終了').click();
  await dialog(page).getByLabel('ヘリはそのまま続ける').check();
  await button(page, '終了する').click();
  await sees(page, '隊を加えると再開します');
  expect((await newest()).missions).toEqual([{ status: 'OUTBOUND' }]);
  await button(page, '一覧へ').click();
  await sees(alerts(page), '離陸');
  const [{ missions }] = await incidentsOf(dispatcher, 'missions { id }');
  await pilot.mutate('missionAbort', { missionId: missions[0].id, reason: 'WEATHER' });
  await sees(alerts(page), '中止');
  await loses(page, '離陸');
});

test('ten helicopter prompts leave the list in sight', async () => {
  const { dispatcher } = await dispatchRoom(hub);
  for (let count = 1; count <= 10; count++)
    await open(dispatcher, {
      address: `架空市${count}丁目`,
      callText: '運転手が閉じ込められている',
    });
  await hub.settled();
  const page = await browser.open(dispatcher);
  await sees(alerts(page), /10件/);
  await sees(alerts(page), '架空市3丁目');
  const first = await page.getByRole('link', { name: /架空市10丁目/ }).boundingBox();
  expect(first.y + first.height).toBeLessThan(page.viewportSize().height);
  await inspect(page, 'dispatcher-alerts');
});

test('a patient is moved to the right incident, and once handed over is no longer being placed', async () => {
  const { dispatcher, crew } = await dispatchRoom(hub);
  const wrong = await open(dispatcher, { address: '架空市一町', crewIds: [crew.id] });
  const right = await open(dispatcher, { address: '架空市二町' });
  const patient = await crew.register({ incidentId: wrong });
  const page = await browser.open(dispatcher, `/incidents/${wrong}`);
  await button(page, '別の事案へ移す').click();
  await dialog(page).getByLabel('正しい事案').selectOption(right);
  await inspect(page, 'dispatcher-move');
  await button(page, '移す').click();
  await sees(page, '救急隊が登録すると、ここに出ます');

  await page.goto(`${hub.url}/#/incidents/${right}`);
  await sees(page, '搬送先調整中');
  await crew.change('patientTimesRecord', patient, { handedOverAt: hub.at() });
  await sees(page, '引継済み（搬送先の記録なし）');
  await loses(page, '搬送先調整中');
});

import { useHub } from '../../support/hub.ts';
import { until } from '../../support/until.ts';
import { button, dialog, inspect, link, loses, sees, useBrowser } from '../support/browser.ts';
import { dispatchRoom, listenForBeats, press, tabTo } from '../support/dispatcher.ts';

const hub = useHub({ work: true });
const browser = useBrowser(hub);

const CALL = '60代の男性が屋根から転落した。呼びかけに反応がない';

test('a call is guided by keyboard alone, through a lost connection, into a helicopter mission', async () => {
  const { dispatcher, colleague, desk, crew, hospital } = await dispatchRoom(hub);
  const stored = async (selection) =>
    (await dispatcher.query(`{ incidents { nodes { ${selection} } } }`)).incidents.nodes[0];
  const page = await browser.open(dispatcher);
  const { keyboard } = page;
  await sees(page, '対応中の事案はありません');
  const beats = await listenForBeats(page);

  await keyboard.press('n');
  await sees(page, '文字入力中');
  await inspect(page, 'dispatcher-new-call');
  await keyboard.type('架空市一町1-2 GC');
  await keyboard.press('Enter');
  await keyboard.press('d');
  await keyboard.press('Space');
  await press(page, 'g', '誰に、何が起きましたか');
  await inspect(page, 'dispatcher-question');

  const watcher = await browser.open(colleague, `/incidents/${(await stored('id')).id}`);
  await sees(watcher, '架空 一郎さんの指導を表示中');
  await watcher.keyboard.press('1');

  // Held down, 2 answers once. Then three keys come faster than any hub could answer.
  for (let repeats = 0; repeats < 4; repeats++) await keyboard.down('2');
  await keyboard.up('2');
  await sees(page, '肩を軽くたたいて');
  await Promise.all(['1', 'z', 'Numpad2'].map((key) => keyboard.press(key)));
  await sees(page, 'いつもと同じ息をしていますか');

  // With the IME on: a digit that picks a candidate is no answer, and one outside a field is.
  const ime = await page.context().newCDPSession(page);
  const imeKey = (code) =>
    ime.send('Input.dispatchKeyEvent', {
      type: 'rawKeyDown',
      key: 'Process',
      code,
      windowsVirtualKeyCode: 229,
    });
  await imeKey('KeyT');
  await sees(page, '文字入力中');
  await ime.send('Input.imeSetComposition', {
    text: 'てんらく',
    selectionStart: 4,
    selectionEnd: 4,
  });
  for (const code of ['Digit1', 'Escape', 'Enter']) await imeKey(code);
  await keyboard.insertText(CALL);
  await keyboard.press('Enter');
  await sees(page, 'ドクターヘリ要請を検討');
  await imeKey('Digit2');
  await sees(watcher, '心肺蘇生を習ったことはありますか');
  await inspect(watcher, 'dispatcher-watching');

  await page.context().setOffline(true);
  await press(page, '1', '私が数える速さで');
  await press(page, '1', '救急隊が代わるまで');
  await sees(page, '未送信 2件');
  const before = (await beats()).length;
  await until(async () => (await beats()).length > before + 1);
  await inspect(page, 'dispatcher-offline');
  await page.context().setOffline(false);
  await sees(watcher, '救急隊が代わるまで');
  await loses(page, '通信が切れています');
  const times = await beats();
  // A starved page may leave beats out, but each one that sounds is on the same grid.
  const counts = times.map((at) => ((at - times[0]) * 110) / 60);
  expect(counts[1]).toBeCloseTo(1, 6);
  for (const count of counts) expect(count).toBeCloseTo(Math.round(count), 6);
  expect(new Set(times).size).toBe(times.length);

  await keyboard.press('h');
  const municipality = page.getByLabel('現場の市町村');
  await tabTo(page, municipality);
  await keyboard.press('ArrowDown');
  await tabTo(page, button(page, '出動を要請する'));
  await inspect(page, 'dispatcher-heli-request');
  await press(page, '1', 'すぐAEDを使います');
  await keyboard.press('Enter');
  await loses(page, 'ドクターヘリ要請を検討');
  const [mission] = (await desk.query('{ missions { nodes { id basis incident { id } } } }'))
    .missions.nodes;
  expect(mission.basis).not.toBe('JUDGEMENT');
  await desk.mutate('missionAccept', { missionId: mission.id });

  await keyboard.press('m');
  await page.getByLabel('通報者に伝えたこと').waitFor();
  await keyboard.type('玄関の鍵を1つ開けてもらう');
  await keyboard.press('Enter');
  await press(page, 's', '回線不通');
  await inspect(page, 'dispatcher-stop');
  await press(page, '1', '終了の理由：救急隊到着');
  await sees(watcher, '終了の理由：救急隊到着');

  const incident = await stored(
    'id address callText crews { id } missions { id } guidanceLogs { state bystanderCpr entries { kind undone text answer { key } } }',
  );
  expect(incident).toMatchObject({
    address: '架空市一町1-2 GC',
    callText: CALL,
    crews: [{ id: crew.id }],
    missions: [{ id: mission.id }],
    guidanceLogs: [{ state: 'STOPPED', bystanderCpr: true }],
  });
  expect(
    incident.guidanceLogs[0].entries.map(
      ({ kind, answer, text, undone }) =>
        `${answer?.key ?? text ?? kind}${undone ? ' undone' : ''}`,
    ),
  ).toEqual([
    'collapsed',
    'yes undone',
    'UNDO',
    'no',
    'no',
    'untrained',
    'started',
    'aed',
    '玄関の鍵を1つ開けてもらう',
    'STOP',
  ]);

  // A colleague takes over and ends it, while an answer from the first desk is still unsent.
  await press(watcher, 'k', '1つ戻る');
  await press(watcher, 'z', 'すぐAEDを使います');
  await sees(page, 'すぐAEDを使います');
  await page.context().setOffline(true);
  await press(page, '1', '未送信 1件');
  await press(watcher, 's', '指導不要');
  await press(watcher, '2', '終了の理由：指導不要');
  await until(
    async () => (await stored('guidanceLogs { state }')).guidanceLogs[0].state === 'STOPPED',
  );
  await page.context().setOffline(false);
  await sees(page, 'ほかの指令員が先に進めています');
  await sees(page, '終了の理由：指導不要');
  await watcher.keyboard.press('r');
  await sees(watcher, '指導の経過');
  await inspect(watcher, 'guidance-session-record');
  await watcher.close();

  const patient = await crew.register({
    incidentId: incident.id,
    complaint: '屋根から転落',
    triage: 'RED',
    estimatedAge: 65,
  });
  await hospital.mutate('acceptanceAnswer', { patientId: patient.id, decision: 'ACCEPT' });
  await sees(page, '受入可');

  await hospital.confirm(patient);
  await sees(page, '搬送先確定');
  await keyboard.press('h');
  await sees(page, '要請の内容');
  await inspect(page, 'dispatcher-mission');
  await colleague.mutate('incidentDispatch', {
    number: 'R9-000123',
    calledAt: hub.at(),
    address: '架空市二町 県道の交差点',
    callText: '車が横転し、運転手が閉じ込められている',
  });
  await link(page, '事案を開く').waitFor();
  await link(page.getByRole('navigation'), '事案').click();
  await inspect(page, 'dispatcher-incidents');
  await keyboard.press('o');
  await sees(page, '事案番号 R9-000123');
  await page.getByLabel('多数傷病者事案').check();
  await button(page, '年齢・位置・時刻').click();
  await dialog(page).getByLabel('年齢').fill('４２');
  const incidentId = page.url().split('/').pop();
  await colleague.mutate('incidentUpdate', { incidentId, patientSex: 'FEMALE' });
  await inspect(page, 'dispatcher-details');
  await button(page, '保存する').click();
  await sees(page, '42歳 女性');
  await button(page, '事案を終了').click();
  await button(page, '終了する').click();
  await sees(page, '事案を終了しました');
  expect(await stored('massCasualty closedAt')).toEqual({
    massCasualty: true,
    closedAt: expect.any(String),
  });
  await keyboard.press('l');
  const rows = page.getByRole('link', { name: /経過/ });
  await rows.first().hover();
  await colleague.mutate('incidentDispatch', { number: 'R9-000124', calledAt: hub.at() });
  await sees(rows.last(), 'R9-000124');
  await sees(rows.first(), '架空市一町');
  await link(page, '応需状況').click();
  await sees(page, '架空大学医学部附属病院');
  await inspect(page, 'dispatcher-region');
});

test("what a colleague enters meanwhile is kept beside a dispatcher's own words and crews", async () => {
  const { dispatcher, colleague, crew } = await dispatchRoom(hub);
  const { incident } = await colleague.mutate(
    'incidentOpen',
    { callText: '屋根から転落' },
    'incident { id }',
  );
  const amend = (changes) =>
    colleague.mutate('incidentUpdate', { incidentId: incident.id, ...changes });
  const stored = async () =>
    (await colleague.query(`{ incident(id: "${incident.id}") { callText crews { name } } }`))
      .incident;
  const page = await browser.open(dispatcher, `/incidents/${incident.id}`);
  const call = page.getByLabel('通報内容');

  await call.fill('屋根から転落 頭から出血');
  await amend({ callText: '屋根から転落 意識なし' });
  await call.press('Enter');
  await sees(page, '通報内容には、ほかの人の入力もあります');
  await until(async () => (await call.inputValue()) === '屋根から転落 意識なし ／ 頭から出血');

  // The colleague's write lands between this desk's reading and its writing.
  let raced;
  await page.route('**/graphql', async (route) => {
    if (route.request().postData()?.includes('incidentUpdate'))
      await (raced ??= amend({ crewIds: [crew.id] }));
    await route.continue();
  });
  await page.getByLabel('架空東救急隊').check();
  await until(async () => (await stored()).crews.length === 2);
  expect(await stored()).toEqual({
    callText: '屋根から転落 意識なし ／ 頭から出血',
    crews: [{ name: '架空中央救急隊' }, { name: '架空東救急隊' }],
  });

  await call.fill('側溝に転落');
  await amend({ callText: 'あ'.repeat(4000) });
  await call.press('Enter');
  await sees(page, /保存できませんでした。.*入力した内容：側溝に転落/);
});

import { SECOND } from '../../platform/clock.ts';
import { useHub } from '../support/hub.ts';
import { until } from '../support/until.ts';
import { dispatchRoom, guidance, listenForBeats, press, tabTo } from './dispatcher-room.ts';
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

test('a record is entered afterwards, corrected, printed, submitted and reviewed', async () => {
  const { dispatcher, crew } = await dispatchRoom(hub);
  const councilId = await hub.create('organisation', {
    kind: 'MEDICAL_CONTROL_COUNCIL',
    name: '架空地区MC協議会',
    prefectureCode: '31',
  });
  const call = {
    calledAt: hub.at(),
    callText: '夫が倒れて息をしていない',
    patientAge: 76,
    crewIds: [crew.id],
  };
  const { incident } = await dispatcher.mutate('incidentOpen', call, 'incident { id }');
  hub.time += 300 * SECOND;
  const page = await browser.open(dispatcher, `/incidents/${incident.id}`);
  await button(page, 'あとから記録を入力する').click();
  await dialog(page).getByLabel('心肺蘇生法').check();
  await dialog(page).getByLabel('胸骨圧迫', { exact: true }).check();
  await dialog(page).getByLabel('胸骨圧迫の開始').fill('2027-01-05T09:59:30');
  await button(page, '記録を保存する').click();
  await sees(page, '受付時間より後の時刻');
  await dialog(page).getByLabel('胸骨圧迫の開始').fill('2027-01-05T10:01:25');
  await button(page, '記録を保存する').click();
  await sees(page, '覚知から1分25秒');
  const logId = page.url().split('/').at(-1);

  await button(page, '記入・修正する').click();
  await dialog(page).getByLabel('応急手当実施者').selectOption('家族');
  await dialog(page).getByLabel('発生場所').fill('架空市一町');
  await inspect(page, 'guidance-form');
  const phone = await browser.open(crew, `/guidance/${logId}`, PHONE);
  await button(phone, '現場の状況を伝える').click();
  await dialog(phone).getByLabel('実施', { exact: true }).check();
  await dialog(phone).getByLabel('行われていた', { exact: true }).check();
  await inspect(phone, 'guidance-confirm');
  await button(phone, '指令室に伝える').click();
  await sees(phone, '確認済み');
  await phone.close();
  await button(page, '記録を保存する').click();
  await sees(page.getByRole('region', { name: '結果' }), '家族');
  expect(
    (
      await dispatcher.query(
        `{ guidanceLog(id: "${logId}") { helper town age performance cprFound } }`,
      )
    ).guidanceLog,
  ).toEqual({ helper: 'FAMILY', town: '架空市一町', age: 76, performance: 'DONE', cprFound: true });
  await button(page, '修正の履歴').click();
  await sees(dialog(page), '行われていた');
  await inspect(page, 'guidance-history');
  await page.keyboard.press('Escape');
  const [sheet] = await Promise.all([
    page.context().waitForEvent('page'),
    link(page, '記録表を印刷').click(),
  ]);
  await sees(sheet, '■家族');
  await sheet.close();

  await button(page, '事後検証の対象にする').click();
  await dialog(page).getByLabel('理由').fill('認識までの聴取を振り返る');
  await button(page, '対象にする').click();
  await button(page, '協議会に提出する').click();
  await dialog(page).getByLabel('提出先').selectOption('架空地区MC協議会');
  await dialog(page).getByLabel('概要').fill('家族が動揺し、呼吸の確認に時間がかかった。');
  await inspect(page, 'guidance-submit');
  await button(page, '提出する').click();
  await sees(page, '検証待ち');
  await inspect(page, 'guidance-record');

  const { log } = await dispatcher.mutate(
    'guidanceStart',
    { incidentId: incident.id },
    'log { id }',
  );
  await dispatcher.mutate('guidanceStepAnswer', {
    logId: log.id,
    question: 'situation',
    answer: 'choking',
  });
  await dispatcher.mutate('guidanceStop', { logId: log.id, reason: 'LINE_LOST' });
  const { review } = await dispatcher.mutate(
    'guidanceReviewFlag',
    { logId: log.id },
    'review { id }',
  );
  await dispatcher.mutate('guidanceReviewSubmit', { reviewId: review.id, councilId });

  const council = await browser.open(await hub.user('REVIEWER', councilId), '/guidance/reviews');
  await button(council, '検証する').first().click();
  await sees(dialog(council), 'のどに物が詰まった');
  await inspect(council, 'guidance-case');
  await button(council, '閉じる').click();
  await button(council, '検証する').last().click();
  await dialog(council).getByLabel('適切').check();
  await dialog(council).getByLabel('所見・助言').fill('迷った時点で圧迫に進めている。');

  expect(await council.locator('body').innerText()).not.toMatch(
    /架空市一町|架空 一郎|76歳|振り返る/,
  );
  await button(council, '検証結果を記録する').click();
  await sees(council, '判定：適切');

  await link(page, '事後検証').click();
  await sees(page, '迷った時点で圧迫に進めている。');
  await inspect(page, 'guidance-reviews');
  await link(page, '指導の記録').click();
  await inspect(page, 'guidance-logs');
  await link(page, '統計と件数一覧表').click();
  await sees(page, '100%');
  await inspect(page, 'guidance-statistics');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Excelで保存').click(),
  ]);
  expect(download.suggestedFilename()).toBe('guidance_2027-01-01_2027-01-05.xlsx');
});

test('a new dispatcher is enrolled, trained and drilled', async () => {
  const { dispatcher, office, departmentId } = await dispatchRoom(hub);
  const novice = await hub.user('DISPATCHER', departmentId);
  const staff = await browser.open(office, '/guidance/training');
  await button(staff, '名簿に登録').click();
  await dialog(staff).getByLabel('氏名').fill('架空 新人');
  await button(staff, '保存する').click();
  await sees(staff, '名簿を保存しました');
  await button(staff.getByRole('row', { name: /西宮市/ }), '採用').click();
  await dialog(staff).getByLabel('協議会の承認').fill('架空協第12号');
  await button(staff, '採用する').click();
  await sees(staff, 'プロトコルを採用しました');
  await button(staff, '研修を記録する').click();
  await dialog(staff).getByLabel('研修項目').selectOption({ index: 1 });
  await dialog(staff).getByLabel('開始').fill('2027-01-04T13:00');
  await dialog(staff).getByLabel('終了').fill('2027-01-04T13:30');
  await dialog(staff).getByLabel('講師').selectOption('架空 一郎');
  await dialog(staff).getByLabel('架空 新人').check();
  await inspect(staff, 'guidance-training-form');
  await button(staff, '記録する').click();
  await sees(staff, '0.5時間（残り24.5時間）');
  await inspect(staff, 'guidance-training');
  await button(staff, '手順を読む').first().click();
  await inspect(staff, 'guidance-protocol');
  await staff.close();

  const trainer = await browser.open(dispatcher, '/drills');
  await button(trainer, '訓練を出題する').click();
  await dialog(trainer).getByLabel('食事中の窒息から心停止へ').check();
  await dialog(trainer).getByLabel('架空 新人').check();
  await inspect(trainer, 'dispatcher-drill-form');
  await button(trainer, '訓練を始める').click();
  await sees(trainer, '想定：食事中の窒息');

  const trainee = await browser.open(novice, '/drills');
  await link(trainee, '訓練の通報を受ける').click();
  await sees(trainee, '文字入力中');
  await trainee.keyboard.press('Escape');
  await press(trainee, 'c', '毎分110回');
  await button(guidance(trainee), '音を止める').waitFor();
  await press(trainee, '1', '胸の真ん中');
  await sees(trainee, 'これは訓練です');
  await inspect(trainee, 'dispatcher-drill');
  expect(await trainee.locator('body').innerText()).not.toContain('窒息');

  await sees(guidance(trainer), '胸の真ん中');
  const checkpoint = (page) => page.getByRole('group', { name: '圧迫の質を保つ声かけをした' });
  await button(checkpoint(trainer), 'できなかった').click();
  await button(checkpoint(trainer), '✓ できなかった').waitFor();
  await inspect(trainer, 'dispatcher-drill-trainer');
  await button(trainer, '訓練を終える').click();
  await button(trainer, '終えて結果を見せる').click();
  await sees(checkpoint(trainee), 'できなかった');
  await inspect(trainee, 'dispatcher-drill-result');
  await link(trainee.getByRole('navigation'), '訓練').click();
  await sees(trainee, /項目できた/);
  await inspect(trainee, 'dispatcher-drills');
  expect(
    (await dispatcher.query('{ guidanceDrills { nodes { logs { drill protocol { key } } } } }'))
      .guidanceDrills.nodes,
  ).toEqual([{ logs: [{ drill: true, protocol: { key: 'nishinomiya' } }] }]);
});

import { SECOND } from '../../../platform/clock.ts';
import { useHub } from '../../support/hub.ts';
import { button, dialog, inspect, link, PHONE, sees, useBrowser } from '../support/browser.ts';
import { dispatchRoom } from '../support/dispatcher.ts';

const hub = useHub({ work: true });
const browser = useBrowser(hub);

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
  await dialog(page).getByLabel('概要').fill('田中みどりさんが動揺し、佐藤指令員が励ました。');
  await inspect(page, 'guidance-submit');
  await button(page, '協議会に渡る内容を確認する').click();
  await sees(dialog(page), '〇〇さんが動揺し、〇〇指令員が励ました。');
  await sees(dialog(page), '70歳代');
  await inspect(page, 'guidance-preview');
  await button(page, '書き直す').click();
  expect(await dialog(page).getByLabel('概要').inputValue()).toContain('田中みどり');
  await button(page, '協議会に渡る内容を確認する').click();
  await button(page, 'この内容で提出する').click();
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
    /架空市一町|架空 一郎|76歳|振り返る|田中|佐藤/,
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

test('a second record of one call must be declared, and a wrong one is voided', async () => {
  const { dispatcher } = await dispatchRoom(hub);
  const { incident } = await dispatcher.mutate(
    'incidentOpen',
    { calledAt: hub.at() },
    'incident { id }',
  );
  const form = { startedAt: hub.at(), topics: ['BURN'] };
  await dispatcher.mutate('guidanceLogEnter', { incidentId: incident.id, form });
  const counted = async () =>
    (
      await dispatcher.query(
        '{ guidanceStatistics(from: "2027-01-01", to: "2027-12-31") { logs } }',
      )
    ).guidanceStatistics.logs;
  const page = await browser.open(dispatcher, `/incidents/${incident.id}`);
  await button(page, 'あとから記録を入力する').click();
  await sees(dialog(page), '記録がすでにあります');
  await dialog(page).getByLabel('熱傷手当').check();
  await button(page, '記録を保存する').click();
  await inspect(page, 'guidance-second-record');
  expect(await counted()).toBe(1);
  await dialog(page).getByLabel('別の通報者への指導です').check();
  await button(page, '記録を保存する').click();
  await button(page, '記録を取り消す').click();
  expect(await counted()).toBe(2);
  await button(page, '取り消す').click();
  await sees(page, '件数には入りません');
  expect(await counted()).toBe(1);
  await link(page, '指導の記録').click();
  await sees(page, '取り消し済み');
});

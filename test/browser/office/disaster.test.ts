import { japanDateTime, MINUTE } from '../../../platform/clock.ts';
import { IDENTITY, useHub } from '../../support/hub.ts';
import { button, dialog, inspect, link, PHONE, sees, useBrowser } from '../support/browser.ts';
import {
  choose,
  drop,
  go,
  item,
  LONG_NAME,
  officer,
  pick,
  rowsOf,
  saved,
  shiftJis,
} from '../support/office.ts';

const hub = useHub({ work: true });
const browser = useBrowser(hub);

test('a prefecture follows a disaster live, files for a silent hospital and exchanges the reports', async () => {
  const { area, crew } = await hub.region({ hospitals: 0, prefecture: '31' });
  const names = ['架空市民病院', '架空みなと病院', LONG_NAME];
  const hospitals = [];
  for (const name of names)
    hospitals.push(await hub.hospital(area, { name, phone: '0857-00-0000' }));
  const [unharmed, , damaged] = hospitals;
  const prefecture = await officer(hub, 'PREFECTURE', 'PREFECTURE', '31');
  const page = await browser.open(prefecture);
  const standings = async () =>
    (await rowsOf(page, '医療機関')).map((row) =>
      row.slice(0, 1).concat(names.find((name) => row[1].startsWith(name))),
    );

  await button(page, '運用モードを切り替える').click();
  await pick(dialog(page), '災害');
  await inspect(page, 'office-mode');
  await button(dialog(page), '切り替える').click();
  await sees(page, '災害モード');
  await sees(item(page, '全体', '未報告'), '3機関');

  await unharmed.mutate('urgentReportFile', { report: { supportNeeded: false } });
  await damaged.mutate('urgentReportFile', {
    report: { noWater: true, noPower: true, contact: '090-0000-0000' },
  });
  await damaged.mutate('detailedReportFile', {
    report: { toTransfer: { severe: 3, moderate: 12 } },
  });
  await sees(page.getByRole('row', { name: LONG_NAME }), '重症 3・中等症 12');
  await sees(item(page, '全体', '要転送'), '3人');
  expect(await standings()).toEqual([
    ['要支援', LONG_NAME],
    ['未報告', '架空みなと病院'],
    ['支援不要', '架空市民病院'],
  ]);
  await inspect(page, 'office-roll-up');
  await inspect(await browser.open(prefecture, '/', PHONE), 'office-roll-up-phone');

  const aimedAt = link(page.getByRole('row', { name: '架空みなと病院' }), '詳細・代行入力');
  await aimedAt.hover();
  await unharmed.mutate('urgentReportFile', { report: { noWater: true } });
  await sees(page.getByRole('row', { name: '架空市民病院' }), '断水');
  expect((await standings()).map(([, name]) => name)).toEqual([
    LONG_NAME,
    '架空みなと病院',
    '架空市民病院',
  ]);
  await aimedAt.click();
  await button(page, '緊急時入力をする').click();
  await pick(dialog(page).getByRole('group', { name: '職員の不足' }), 'あり');
  await page.reload();
  await sees(dialog(page), '架空みなと病院の代行');
  await inspect(page, 'office-on-behalf');
  await button(dialog(page), '報告する').click();
  await sees(page, '要支援');
  await inspect(page, 'office-reports');
  expect(await prefecture.query('{ disasterRollUp { total { needed notReported } } }')).toEqual({
    disasterRollUp: { total: { needed: 3, notReported: 0 } },
  });

  await go(page, '多数傷病者');
  await sees(page, '多数傷病者事案はありません');
  const { incident } = await crew.mutate('incidentOpen', { massCasualty: true }, 'incident { id }');
  const red = await crew.register({ incidentId: incident.id, triage: 'RED', identity: IDENTITY });
  const green = await crew.register({ incidentId: incident.id, triage: 'GREEN' });
  await unharmed.confirm(red);
  await sees(page, '計 2人（搬送先未定 1人）');
  expect(await rowsOf(page, '傷病者')).toEqual([
    ['赤 最優先', '架空市民病院', '1人', red.number],
    ['緑 軽症', '未定', '1人', green.number],
  ]);
  await inspect(page, 'office-casualties');

  await hub.pass(10 * MINUTE);
  await go(page, '取込・出力');
  await drop(
    page,
    'emis.csv',
    shiftJis(
      '都道府県名,名称,更新日時,支援要否,詳細入力/転送が必要な患者数/重症',
      '鳥取県,架空市民病院,2027/1/5 10:05,要,2',
    ),
  );
  expect(await rowsOf(page, '読み取った内容')).toEqual([
    ['2', '架空市民病院', '鳥取県', '2027/01/05 10:05', '支援が必要', '要転送（重症 2）'],
  ]);
  await button(page, '1件を取り込む').click();
  await sees(page, 'を取り込みました');
  await go(page, '様式');
  await choose(
    page,
    '設定ファイルを選んで登録',
    'own.json',
    '{ "name": "own", "columns": [{ "item": "name" }] }',
  );
  await sees(page, '"columns" の1番目を読めません');
  const headers = {
    prefecture: '県',
    name: '病院',
    reportedAt: '日時',
    'detailed.toTransfer.severe': '赤',
  };
  const columns = Object.entries(headers).map(([item, header]) => ({ item, header }));
  await choose(
    page,
    '設定ファイルを選んで登録',
    'own.json',
    JSON.stringify({ name: 'own', columns }),
  );
  expect(JSON.parse((await saved(page, '保存')).bytes.toString())).toEqual({
    name: 'own',
    columns,
  });
  await go(page, '出力');
  await page.getByLabel('ファイルの様式').selectOption('own');
  await pick(page, 'CSV（UTF-8）');
  expect((await saved(page, 'ファイルを保存')).bytes.toString()).toMatch(
    /鳥取県,架空市民病院,2027\/01\/05 10:05[:0]*,2/,
  );

  await prefecture.mutate('operatingModeSet', { mode: 'NORMAL' });
  await prefecture.mutate('operatingModeSet', { mode: 'DRILL' });
  await go(page, '災害');
  await sees(page, '実際の報告で要支援の医療機関が 3機関');
  await sees(item(page, '全体', '未報告'), '3機関');
  await inspect(page, 'office-drill');
  await pick(page, '実際の報告');
  await sees(item(page, '全体', '要転送'), '5人');
});

test('a prefecture is told what a change of mode drops, and tells two incidents of one minute apart', async () => {
  const {
    hospitals: [dark, calm],
    crew,
    dispatcher,
  } = await hub.region({ hospitals: 2, prefecture: '32' });
  const prefecture = await officer(hub, 'PREFECTURE', 'PREFECTURE', '32');
  await prefecture.mutate('detailedReportFile', {
    hospitalId: dark.id,
    report: { noPower: true, canAccept: { severe: 4 } },
  });
  await calm.mutate('urgentReportFile', { report: { supportNeeded: false } });
  await hub.pass(MINUTE);
  const page = await browser.open(prefecture);

  await button(page, '運用モードを切り替える').click();
  await pick(dialog(page), '災害');
  await sees(dialog(page), '1件を数えなくなります');
  await sees(dialog(page), '1機関の報告は引き継ぎます');
  await dialog(page)
    .getByLabel('発災・開始の日時')
    .fill(japanDateTime(new Date(hub.time)).slice(0, 16));
  await sees(dialog(page), '2件を数えなくなります');
  await inspect(page, 'office-mode-drops');
  await dialog(page).getByLabel('発災・開始の日時').fill('');
  await button(dialog(page), '切り替える').click();
  for (const text of ['要支援', '停電', '受入不可', '代行入力切り替え前の報告'])
    await sees(page.getByRole('row', { name: dark.name }), text);
  await sees(page.getByRole('row', { name: calm.name }), '未報告');
  await sees(item(page, '全体', '受入可能'), '0人');
  await inspect(page, 'office-carried-over');

  await go(page, '多数傷病者');
  await sees(page, '多数傷病者事案はありません');
  const open = async (crewIds) =>
    (await dispatcher.mutate('incidentOpen', { massCasualty: true, crewIds }, 'incident { id }'))
      .incident.id;
  const [first, second] = [await open([crew.id]), await open([])];
  const titles = page.getByRole('heading', { name: /^事案\d+/ });
  await titles.nth(1).waitFor();
  expect(new Set(await titles.allTextContents()).size).toBe(2);
  const dead = await crew.register({ incidentId: first, triage: 'BLACK' });
  await crew.change('patientCancel', dead, { reason: 'DEAD_AT_SCENE' });
  await sees(page, '計 1人（搬送先未定 0人）');
  await sees(page, '不搬送');
  await inspect(page, 'office-two-incidents');
  await dispatcher.mutate('incidentUpdate', { incidentId: second, massCasualty: false });
  await titles.nth(1).waitFor({ state: 'detached' });
});

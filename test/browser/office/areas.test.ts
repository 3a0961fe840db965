import { useHub } from '../../support/hub.ts';
import { button, dialog, inspect, sees, useBrowser } from '../support/browser.ts';
import { drop, go, officer, pick, rowsOf, shiftJis } from '../support/office.ts';

const hub = useHub({ work: true });
const browser = useBrowser(hub);

test('a prefecture keeps an area’s rota, and sets who is told and how hospitals are ranked', async () => {
  const area = await hub.area('32');
  await hub.hospital(area, { name: '架空市民病院' });
  const prefecture = await officer(hub, 'PREFECTURE', 'PREFECTURE', '32');
  const page = await browser.open(prefecture, '/files/rota');
  await drop(
    page,
    '輪番.csv',
    shiftJis(
      '日付,時間帯,二次医療圏,医療機関名,診療科',
      `2027/1/6,18:00～翌8:00,${area},架空市民病院,内科`,
    ),
  );
  await button(page, '1件を取り込む').click();
  await sees(page, 'を取り込みました');

  await go(page, '地域の状況', '輪番');
  await button(page, '当番を追加').click();
  await dialog(page).getByLabel('医療機関').selectOption('架空市民病院');
  await inspect(page, 'office-shift');
  await button(dialog(page), '追加する').click();
  await sees(page, '当番を追加しました');
  expect((await rowsOf(page, '輪番')).map((row) => row.slice(0, 4))).toEqual([
    ['1月5日(火) 18:00', '1月6日(水) 08:00', '架空市民病院', '全科'],
    ['1月6日(水) 18:00', '1月7日(木) 08:00', '架空市民病院', '内科'],
  ]);
  await inspect(page, 'office-rota');
  await button(page, '削除').first().click();
  await button(dialog(page), '削除する').click();
  await sees(page, '削除しました');
  await button(page, '終了を変更').click();
  await dialog(page).getByLabel('終了').fill('2027-01-07T08:30');
  await button(dialog(page), '変更する').click();
  await sees(page, '変更しました');

  await go(page, '通知と順位の設定');
  await button(page.getByRole('region', { name: '医療機関への通知' }), '変更').click();
  await pick(dialog(page), '候補の上位から順に');
  await dialog(page).getByLabel('一度に通知する数').fill('５');
  await button(dialog(page), '保存する').click();
  await dialog(page).waitFor({ state: 'detached' });
  await button(page.getByRole('region', { name: '候補の順位の重み' }), '変更').click();
  await dialog(page).getByLabel('空床の有無').fill('101');
  await button(dialog(page), '保存する').click();
  await dialog(page).getByRole('alert').waitFor();
  await inspect(page, 'office-weights');
  await dialog(page).getByLabel('空床の有無').fill('35');
  await button(dialog(page), '保存する').click();
  await dialog(page).waitFor({ state: 'detached' });
  await inspect(page, 'office-rules');
  const { medicalAreas } = await prefecture.query(`{ medicalAreas(codes: ["${area}"]) { nodes {
    rota(days: 7) { endsAt } noticePolicy { reach hospitalsAtOnce } rankingWeights { beds answers }
  } } }`);
  expect(medicalAreas.nodes).toEqual([
    {
      rota: [{ endsAt: expect.stringMatching(/^2027-01-07T08:30/) }],
      noticePolicy: { reach: 'LIKELIEST', hospitalsAtOnce: 5 },
      rankingWeights: { beds: 35, answers: 100 },
    },
  ]);
});

import iconv from 'iconv-lite';
import { MINUTE } from '../../../platform/clock.ts';
import { IDENTITY, useHub } from '../../support/hub.ts';
import { button, dialog, inspect, link, loses, sees, useBrowser } from '../support/browser.ts';
import {
  barsOf,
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

const HEADER =
  '覚知年月日,署所コード,出場番号,救急隊,事故種別,覚知時刻,現着時刻,現発時刻,病着時刻,性別,年齢,傷病程度,搬送先医療機関,受入照会回数';

test('a fire department drops its OA file, reads the charts and takes the records out again', async () => {
  const { departmentId, area } = await hub.region({ hospitals: 0 });
  await hub.hospital(area, { name: LONG_NAME });
  await hub.create('crew', { departmentId, name: '架空中央救急隊', areaCodes: [area] });
  const staff = await hub.user('FIRE_DEPARTMENT', departmentId);
  const stored = async () =>
    (await staff.query('{ transports { nodes { dispatchNumber } } }')).transports.nodes.map(
      ({ dispatchNumber }) => dispatchNumber,
    );
  const page = await browser.open(staff);
  await go(page, '取込・出力');
  await inspect(page, 'office-import');

  await drop(page, '献立.csv', shiftJis('品名,数量', '米,1'));
  await sees(page, 'このファイルは取り込めません');
  await inspect(page, 'office-import-refused');

  // From call to hospital: 30, 40 and 80 minutes in October, and 45 in December beside one unknown.
  await drop(
    page,
    '搬送.csv',
    shiftJis(
      '救急活動記録（架空）',
      HEADER,
      `2026/10/3,1,1,架空中央救急隊,急病,9:00,9:08,9:18,9:30,男,78,重症,${LONG_NAME},1`,
      `2026/10/9,1,2,架空中央救急隊,交通,23:50,23:58,0:18,0:30,女,34,軽症,${LONG_NAME},2`,
      `2026/10/20,1,3,架空中央救急隊,急病,14:00,25:61,14:40,15:00,男,60,中等症,${LONG_NAME},1`,
      'R8.10.28,1,4,架空中央救急隊,一般負傷,18:00,18:10,18:55,19:20,女,88,中等症,架空髙台病院,6',
      `2026/12/1,1,5,架空中央救急隊,急病,7:00,7:10,7:25,7:45,男,5,軽症,${LONG_NAME},1`,
      `2026/12/2,1,6,架空中央救急隊,急病,8:00,,,,男,45,軽症,${LONG_NAME},`,
    ),
  );
  expect(await rowsOf(page, 'エラー')).toEqual([
    ['5', '現着時刻', expect.stringMatching(/^"25:61"/)],
  ]);
  expect(await rowsOf(page, '注意')).toEqual([
    ['6', '搬送先医療機関', expect.stringContaining('架空髙台病院')],
  ]);
  const understood = await rowsOf(page, '読み取った内容');
  expect(understood.map(([row]) => row)).toEqual(['3', '4', '6', '7', '8']);
  expect(understood[1]).toEqual(
    expect.arrayContaining(['交通', '女性', '軽症', '2026/10/10 00:30']),
  );
  await inspect(page, 'office-import-preview');
  expect(await stored()).toEqual([]);
  await button(page, '5件を取り込む').click();
  await sees(page, '「搬送.csv」を取り込みました');
  await inspect(page, 'office-import-result');
  expect(await stored()).toEqual(['1', '2', '4', '5', '6']);

  await go(page, '統計');
  await sees(item(page, '期間全体', '病院収容所要時間'), '48.8分');
  await sees(item(page, '期間全体', '病院収容所要時間'), '5件中 4件に記録あり');
  // October's 90th percentile lies 0.8 of the way from 40 to 80.
  expect((await rowsOf(page, '病院収容所要時間')).slice(8, 11)).toEqual([
    ['2026年10月', '3件', '3件', '50分', '40分', '72分'],
    ['2026年11月', '0件', '0件', '—', '—', '—'],
    ['2026年12月', '2件', '1件', '45分', '45分', '45分'],
  ]);
  expect(await barsOf(page, '病院収容所要時間')).toEqual(['50', '45', '72', '45']);
  await inspect(page, 'office-times');
  await go(page, '受入照会・搬送困難');
  await page.getByLabel('集計の単位').selectOption('医療機関別');
  await sees(page, '架空髙台病院');
  expect(await rowsOf(page, '搬送困難事案')).toEqual([
    [LONG_NAME, '4件', '3件', '0件', '0%'],
    ['架空髙台病院', '1件', '1件', '1件', '100%'],
  ]);
  await inspect(page, 'office-enquiries');
  await go(page, '件数・ハブの利用');
  expect(await barsOf(page, 'ハブが使われた搬送')).toEqual(['5', '4', '0', '0']);
  await page.getByText('絞り込み：なし').click();
  await page.getByRole('checkbox', { name: '軽症' }).check();
  await loses(page, '架空髙台病院');
  expect(await barsOf(page, 'ハブが使われた搬送')).toEqual(['3', '3', '0', '0']);
  await inspect(page, 'office-funnel');
  expect((await saved(page, 'Excel で保存')).name).toBe(
    'statistics-transports_2026-02-01_2027-01-05.xlsx',
  );

  await go(page, '取込・出力', '様式');
  await choose(page, '設定ファイルを選んで登録', 'own.json', '{ "name": "own" }');
  await sees(page, '登録できませんでした');
  const columns = { dispatchNumber: '事案番号', 'calledAt.date': '入電日', calledAt: '入電時刻' };
  await choose(
    page,
    '設定ファイルを選んで登録',
    'own.json',
    shiftJis(JSON.stringify({ name: 'own', columns, constants: { stationCode: '1' } })),
  );
  await button(page, '削除').waitFor();
  await inspect(page, 'office-profiles');
  await go(page, '出力');
  await pick(page, '先月');
  await pick(page, 'CSV（Shift_JIS）');
  await inspect(page, 'office-export');
  const lines = async () =>
    iconv
      .decode((await saved(page, 'ファイルを保存')).bytes, 'cp932')
      .trim()
      .split('\r\n');
  expect(await lines()).toEqual([
    expect.stringMatching(/^覚知年月日,署所コード,出場番号,/),
    expect.stringMatching(
      /^2026\/12\/01,1,5,1,架空中央救急隊,,急病,07:00.*,男,5,,軽症,医療法人社団あおぞら会/,
    ),
    expect.stringMatching(/^2026\/12\/02,1,6,/),
  ]);
  await page.getByLabel('ファイルの様式').selectOption('own');
  expect((await lines())[0]).toMatch(/^事案番号,入電日,入電時刻/);

  await go(page, '取込');
  await page.getByLabel('ファイルの様式').selectOption('own');
  const many = Array.from({ length: 45 }, (_, index) => `${100 + index},2026/9/1,10:00`);
  await choose(page, 'ファイルを選ぶ', '9月.csv', ['事案番号,入電日,入電時刻', ...many].join('\n'));
  await button(page, '最後').click();
  expect((await rowsOf(page, '読み取った内容')).map(([row]) => row)).toEqual([
    '42',
    '43',
    '44',
    '45',
    '46',
  ]);
  await go(page, '様式');
  await button(page, '削除').click();
  await button(dialog(page), '削除する').click();
  await sees(page, '登録した様式はありません');
});

test('a doubtful record is settled and printed, and the hospitals’ answers are counted', async () => {
  const { departmentId, area, crew } = await hub.region({ hospitals: 0, prefecture: '23' });
  const [taking, full] = [
    await hub.hospital(area, { name: LONG_NAME }),
    await hub.hospital(area, { name: '架空市民病院' }),
  ];
  const staff = await hub.user('FIRE_DEPARTMENT', departmentId);
  const first = await crew.register({
    complaint: '胸痛',
    identity: IDENTITY,
    sex: 'MALE',
    vitals: { pulse: 96 },
  });
  const second = await crew.register({ complaint: '転倒', estimatedAge: 70, sex: 'MALE' });
  await full.answer(first, 'DECLINE', 'NO_BEDS');
  await crew.change('enquiryLog', first, { unlistedHospital: '架空医院', result: 'NO_ANSWER' });
  await taking.confirm(first);
  await taking.mutate('outcomeRecord', { patientId: first.id, disposition: 'TRANSFERRED' });
  await full.confirm(second);
  const record = {
    row: 2,
    stationCode: '1',
    dispatchNumber: '7',
    crewName: crew.name,
    calledAt: hub.at(-8 * MINUTE),
    age: 76,
    sex: 'MALE',
    accidentType: 'ILLNESS',
  };
  await staff.mutate('transportsImport', { records: [record] });
  await hub.settled();

  const page = await browser.open(staff);
  expect(await rowsOf(page, '搬送記録')).toHaveLength(3);
  await inspect(page, 'office-transports');
  await go(page, '照合待ち');
  await sees(page, '隊と時刻の合う傷病者が、複数います');
  await inspect(page, 'office-doubts');
  await button(page.getByRole('row', { name: first.number }), 'この傷病者と同じ').click();
  await sees(page, '照合待ちの記録はありません');
  expect(await staff.patient(first, 'transport { dispatchNumber }')).toEqual({
    transport: { dispatchNumber: '7' },
  });

  await go(page, '一覧');
  await page.getByLabel('患者番号で探す').fill(first.number);
  await loses(page, second.number);
  await link(page, '2027/01/05 09:52').click();
  await sees(page, IDENTITY.name);
  await sees(page.getByRole('definition'), '転院');
  expect(await rowsOf(page, '電話での受入照会')).toEqual([['10:00', '架空医院', '応答なし', '']]);
  await inspect(page, 'office-transport');
  for (const name of ['救急搬送票', '事後検証票']) {
    const [sheet] = await Promise.all([page.waitForEvent('popup'), link(page, name).click()]);
    await sees(sheet, name);
    await sees(sheet, first.number);
    await sheet.close();
  }
  await button(page, '結び付きを解く').click();
  await button(dialog(page), '結び付きを解く').click();
  await sees(page, 'ハブに登録なし');
  await button(page, '消防OAの記録を削除').click();
  await button(dialog(page), '削除する').click();
  await sees(page, '出場番号なし');
  expect((await staff.query('{ transports { nodes { id } } }')).transports.nodes).toHaveLength(2);

  for (const [heading, ...links] of [
    ['口頭指導の記録', '口頭指導'],
    ['ドクターヘリの事案', 'ドクターヘリ'],
    ['ドクターヘリの運航実績', '運航実績'],
    ['応需状況', '地域の状況'],
    ['多数傷病者事案', '多数傷病者'],
    ['配信', '配信'],
  ]) {
    await go(page, ...links);
    await page.getByRole('heading', { level: 1, name: heading }).waitFor();
    await page.locator('[data-loading]').first().waitFor({ state: 'detached' });
    expect(await page.getByRole('alert').count()).toBe(0);
  }

  const council = await browser.open(
    await officer(hub, 'REVIEWER', 'MEDICAL_CONTROL_COUNCIL', '23'),
  );
  await sees(council, '口頭指導の事後検証');
  await go(council, '統計', '応需率');
  await sees(item(council, '期間全体', '応需率'), '66.7%');
  expect(await rowsOf(council, '医療機関別の応需率')).toEqual([
    ['架空市民病院', '50%', '1件', '1件', '0件', 'ベッド満床 1'],
    [LONG_NAME, '100%', '1件', '0件', '0件', ''],
  ]);
  expect(await barsOf(council, '医療機関別の応需率')).toEqual(['50', '100']);
  await inspect(council, 'office-acceptance');
});

import iconv from 'iconv-lite';
import { dump } from '../support/database.ts';
import { useHub } from '../support/hub.ts';
import { realFile, withRealFiles } from '../support/real-files.ts';

const hub = useHub();
beforeEach(() => hub.sql('TRUNCATE hospitals.hospitals, hospitals.medical_areas CASCADE'));

const send = (lines, query?, headers?) =>
  hub.admin.import('hospitals', [lines].flat().join('\r\n'), query, headers);
const counts = ({ created, updated, unchanged }) => [created, updated, unchanged];
const notes = (list) => list.map(({ row, column, code }) => [row, column, code]);
const stored = async (selection) =>
  (await hub.admin.query(`{ hospitals { nodes { ${selection} } } }`)).hospitals.nodes.map(
    Object.values,
  );

const NATIONAL = 'ID,正式名称,正式名称（フリガナ）,所在地,所在地座標（緯度）,所在地座標（経度）';
const MUNICIPAL = 'ID,名称,住所,緯度,経度,電話番号,医療機関コード';

test('municipal open data is read, and importing it again changes nothing', async () => {
  const file = [
    MUNICIPAL,
    '1,髙﨑病院,静岡県浜松市中央区架空町1-2,34.7,137.7,０５３－０００－０００１,7100001',
    '2,あおば病院,北海道札幌市架空1,0,0,110000002,110000002',
  ];
  const cp932 = iconv.encode(file.join('\r\n'), 'cp932');
  expect(
    await hub.admin.import('hospitals', cp932, '', { 'content-type': 'application/json' }),
  ).toEqual({
    status: 200,
    created: 2,
    updated: 0,
    unchanged: 0,
    rejected: [],
    warnings: [],
  });
  expect(
    await stored(
      'name prefectureCode position { latitude } phone institutionCode nationalListId isMember',
    ),
  ).toEqual([
    ['髙﨑病院', '22', { latitude: 34.7 }, '053-000-0001', '2217100001', null, false],
    ['あおば病院', '01', null, '0110000002', '0110000002', null, false],
  ]);
  expect(counts(await send(file))).toEqual([0, 0, 2]);
});

test('a dry run shows the rows as understood, and changes nothing', async () => {
  const before = await dump(hub.databaseUrl);
  const report = await send(
    [
      NATIONAL,
      '1,一病院,,静岡県浜松市一町1,34°42′00″,137.7',
      '2,二病院,,静岡県浜松市二町1,0.0,0.0',
    ],
    '?dryRun=true',
  );
  expect(counts(report)).toEqual([2, 0, 0]);
  expect(report.records).toMatchObject([
    { name: '一病院', location: { latitude: 34.7, longitude: 137.7 } },
    { name: '二病院', location: null },
  ]);
  expect(await dump(hub.databaseUrl)).toBe(before);
  for (const query of ['?dryRun=1', '?dryrun=true'])
    expect((await send([NATIONAL], query)).status).toBe(400);
});

test('bad rows are reported as Excel numbers them, and good rows are applied', async () => {
  const report = await send([
    '病院一覧',
    NATIONAL,
    '1,良い病院,,静岡県浜松市一町1,34.7,137.7',
    '2,逆の病院,,静岡県浜松市二町1,137.7,34.7',
    '3,,,静岡県浜松市三町1,,',
    '001,良い病院（重複）,,静岡県浜松市一町1,,',
    '1.11E+11,丸めた病院,,静岡県浜松市五町1,,',
    `6,${'長'.repeat(201)},,,,`,
  ]);
  expect(counts(report)).toEqual([1, 0, 0]);
  expect(notes(report.rejected)).toEqual([
    [4, '所在地座標（緯度）', 'POSITION_SWAPPED'],
    [5, '正式名称', 'NAME_MISSING'],
    [6, null, 'DUPLICATE_ROW'],
    [7, 'ID', 'CODE_ROUNDED'],
    [8, '正式名称', 'TOO_LONG'],
  ]);
  expect(report.rejected[2].message).toMatch(/^Row 6: This is the same hospital as row 3/);
  const japanese = await send([NATIONAL, '3,,,静岡県,,'], '', { 'accept-language': 'ja' });
  expect(japanese.rejected[0].message).toMatch(/^2行目「正式名称」: 医療機関の名称がありません/);
});

test('an ID follows a renamed hospital, with or without its leading zero, and a blank erases nothing', async () => {
  await send([NATIONAL, '0111,旧名病院,キュウメイ,北海道札幌市一町1,43.0,141.3']);
  expect(counts(await send([NATIONAL, '111.0,新名病院,,北海道札幌市一町1,0,0']))).toEqual([
    0, 1, 0,
  ]);
  expect(await stored('name nameKana nationalListId position { latitude }')).toEqual([
    ['新名病院', 'キュウメイ', '0111', { latitude: 43 }],
  ]);
});

test('without an ID a hospital is its whole name and its town', async () => {
  await send([
    NATIONAL,
    '1,医療法人架空会　北原病院,,静岡県浜松市北町一丁目2番3号,,',
    '2,山上病院,,静岡県浜松市山町1,,',
    '3,山上病院,,静岡県湖西市海町1,,',
  ]);
  const own = [
    '静岡県 救急病院一覧',
    '施設名,所在地,電話番号',
    '北原病院,浜松市北町1-2-3,053-000-0001',
    '聖北原病院,浜松市北町9,',
    '山上病院,湖西市海町1,053-000-0002',
    '山上病院,,',
  ];
  const report = await send(own);
  expect([counts(report), notes(report.rejected)]).toEqual([
    [1, 2, 0],
    [[6, '施設名', 'AMBIGUOUS_HOSPITAL']],
  ]);
  expect(await stored('name address phone')).toEqual([
    ['医療法人架空会　北原病院', '静岡県浜松市北町一丁目2番3号', '053-000-0001'],
    ['山上病院', '静岡県浜松市山町1', null],
    ['山上病院', '静岡県湖西市海町1', '053-000-0002'],
    ['聖北原病院', '浜松市北町9', null],
  ]);
  expect(counts(await send(own))).toEqual([0, 0, 3]);
  expect(
    notes((await send(['名称,住所', '北原記念病院,静岡県浜松市北町一丁目2番3号'])).warnings),
  ).toEqual([[2, '名称', 'POSSIBLE_DUPLICATE']]);
});

test('an area’s name is looked up within the prefecture, and carried down its group', async () => {
  for (const code of ['2208', '3103'])
    await hub.admin.mutate('medicalAreaCreate', { code, name: '西部' });
  const report = await send([
    '二次医療圏,名称,住所',
    '西部,一病院,鳥取県米子市一町1',
    ',二病院,鳥取県米子市二町1',
    '西部,三病院,静岡県浜松市三町1',
    '東部,四病院,静岡県沼津市四町1',
  ]);
  expect(notes(report.warnings)).toEqual([[5, '二次医療圏', 'UNKNOWN_AREA']]);
  expect((await stored('area { code }')).flat()).toEqual([
    { code: '3103' },
    { code: '3103' },
    { code: '2208' },
    null,
  ]);
});

test("an area's code is read however a spreadsheet has written the number", async () => {
  await hub.admin.mutate('medicalAreaCreate', { code: '4701', name: '北部' });
  const codes = ['4701.0', '"4,701"', '4.701E+03', '４７０１'];
  const rows = codes.map((code, n) => `${code},第${n}病院,沖縄県名護市${n}`);
  expect((await send(['二次医療圏コード,名称,住所', ...rows])).warnings).toEqual([]);
  expect((await stored('area { code }')).flat()).toEqual(Array(4).fill({ code: '4701' }));
});

test('two imports of one file at once create each hospital once', async () => {
  const file = [
    '名称,住所',
    ...Array.from({ length: 40 }, (_, n) => `第${n}病院,静岡県浜松市${n}`),
  ];
  expect((await Promise.all([send(file), send(file)])).map(counts).sort()).toEqual([
    [0, 0, 40],
    [40, 0, 0],
  ]);
});

test.each([
  ['nothing', '', 422, 'FILE_EMPTY'],
  ['another table', '日付,件数\n1,2', 422, 'HEADER_NOT_FOUND'],
  [
    'a quote that never closes',
    '名称,住所\n一病院,静岡県\n"二病院,静岡県',
    422,
    'QUOTE_NOT_CLOSED',
  ],
  ['too many rows', `名称,住所\n${'病院,静岡県\n'.repeat(20_001)}`, 413, 'TOO_MANY_ROWS'],
  ['too many bytes', Buffer.alloc(33 * 1024 * 1024), 413, 'BODY_TOO_LARGE'],
])('a file of %s is refused whole', async (_, file, status, code) => {
  expect(await hub.admin.import('hospitals', file)).toEqual({
    status,
    code,
    message: expect.any(String),
  });
  expect(await stored('id')).toEqual([]);
});

test('only the administrator imports', async () => {
  const { dispatcher } = await hub.region();
  expect(await dispatcher.import('hospitals', '名称\n一病院')).toMatchObject({
    status: 403,
    code: 'FORBIDDEN',
  });
});

withRealFiles('the real lists', () => {
  const importReal = (name, query?) =>
    hub.admin.import('hospitals', realFile(`hospitals/${name}.csv`), query);

  test('the national list gives 7,587 hospitals, 270 without a position, and any can be a destination', async () => {
    expect(await importReal('national-2025')).toMatchObject({
      created: 7587,
      rejected: [],
      warnings: [],
    });
    expect(
      await hub.sql('SELECT count(*)::integer FROM hospitals.hospitals WHERE latitude IS NULL'),
    ).toEqual([{ count: 270 }]);
    expect(counts(await importReal('national-2025'))).toEqual([0, 0, 7587]);
    expect(counts(await importReal('national-all-columns-sample'))).toEqual([0, 0, 2]);

    const { crew } = await hub.region();
    const { hospitals } = await crew.query(
      '{ hospitals(search: "札幌医科大学附属") { nodes { id } } }',
    );
    const heading = { hospitalId: hospitals.nodes[0].id };
    expect(
      await crew.change(
        'patientDestinationRecord',
        await crew.register(),
        heading,
        'destination { name }',
      ),
    ).toEqual({
      destination: { name: '札幌医科大学附属病院' },
    });

    const tokyo = await importReal('tokyo-disaster-bases');
    expect([tokyo.created + tokyo.updated, tokyo.rejected]).toEqual([84, []]);
    expect(counts(await importReal('national-2025'))).toEqual([0, 0, 7587]);
  });

  test('Tokyo’s list gives 84', async () => {
    expect(await importReal('tokyo-disaster-bases')).toMatchObject({ created: 84, rejected: [] });
    expect(counts(await importReal('tokyo-disaster-bases'))).toEqual([0, 0, 84]);
    expect((await stored('name prefectureCode phone'))[0]).toEqual([
      '日本大学病院',
      '13',
      '03-3293-1711',
    ]);
  });
});

import iconv from 'iconv-lite';
import { DAY, MINUTE, SECOND } from '../../platform/clock.ts';
import { dump } from '../support/database.ts';
import { useHub } from '../support/hub.ts';

const hub = useHub();
const NOW = hub.time;
let office;

const FACILITIES = [
  '機関コード,都道府県名,名称,災害拠点病院,救命救急センター,DMAT指定医療機関',
  '0220001,静岡県,北原病院,基幹,○,1',
  '0220002,静岡県,聖北原病院,×,,0',
  ',静岡県,山上病院,,,',
  '0310001,鳥取県,山上病院,地域,,',
];

beforeAll(async () => {
  office = await hub.user('PREFECTURE', await hub.organisation('PREFECTURE'));
});
beforeEach(async () => {
  hub.time = NOW;
  await hub.sql('TRUNCATE hospitals.hospitals, hospitals.operating_states CASCADE');
  await hub.admin.import('hospitals', FACILITIES.join('\n'));
});

const POWER = '緊急時入力/ライフライン・サプライ状況/電気使用不可';
const HEADER = `機関コード,都道府県名,名称,更新日時,支援要否,${POWER}`;

const send = (lines, query?) => office.import('emis', lines.join('\r\n'), query);
const counts = ({ created, updated, unchanged }) => [created, updated, unchanged];
const notes = (list) => list.map(({ row, column, code }) => [row, column, code]);
const hospitals = async (selection) =>
  (await office.query(`{ hospitals { nodes { ${selection} } } }`)).hospitals.nodes;
const statuses = async (selection, drill = false) =>
  (await hospitals(`it: disasterStatus(drill: ${drill}) { ${selection} }`)).map(({ it }) => it);
const supports = async (drill?) => (await statuses('support', drill)).map(({ support }) => support);

async function download(query = '', days = 'from=2027-01-01&to=2027-01-05') {
  const response = await office.fetch(`/exports/emis?${days}${query}`);
  expect(response.status).toBe(200);
  return Buffer.from(await response.arrayBuffer());
}
const linesOf = (file) => file.toString().trim().split('\r\n');

test('a facility list gives hospitals their code and designations, and a blank is unknown', async () => {
  const stored = async () =>
    (await hospitals('name emisCode isDisasterBase isCriticalCareCentre hasDmat')).map(
      Object.values,
    );
  expect(await stored()).toEqual([
    ['北原病院', '0220001', true, true, true],
    ['聖北原病院', '0220002', false, null, false],
    ['山上病院', null, null, null, null],
    ['山上病院', '0310001', true, null, null],
  ]);
  const report = await hub.admin.import(
    'hospitals',
    [
      FACILITIES[0],
      '220001,静岡県,北原総合病院,,×,予定',
      '220002,静岡県,聖北原病院,,,',
      '220003,静岡県,山上病院,,,',
      '310001,静岡県,海辺病院,,,',
    ].join('\n'),
  );
  expect([counts(report), notes(report.rejected), notes(report.warnings)]).toEqual([
    [0, 2, 1],
    [[5, '機関コード', 'CODE_TAKEN']],
    [[2, 'DMAT指定医療機関', 'DESIGNATION_IGNORED']],
  ]);
  expect((await stored())[0]).toEqual(['北原総合病院', '0220001', true, false, true]);
  const owned = await hub.admin.import('hospitals', '都道府県名,名称\n静岡県,架空会 山上病院');
  expect(notes(owned.warnings)).toEqual([[2, '名称', 'POSSIBLE_DUPLICATE']]);
});

test('rows match by code, else by whole name in the prefecture, and the rest are reported by row', async () => {
  for (const name of ['中央病院', '中央病院'])
    await hub.create('hospital', { name, prefectureCode: '22' });
  const report = await send([
    '医療機関等状況',
    `${HEADER},担当`,
    '220001,,,2027/1/5 9:00,要,0,',
    ',静岡県,山上 病院,R9.1.5 9時5分,－,０,',
    ',静岡県,原病院,2027/1/5 9:00,要,1,',
    ',静岡県,中央病院,2027/1/5 9:00,要,1,',
    ',鳥取県,山上病院,2027/1/5 9:00,要,1,',
    '999,静岡県,聖北原病院,2027/1/5 9:00,要,1,',
    '220002,静岡県,,2027/1/5,要,1,',
    '220002,静岡県,,2027/1/6 9:00,要,1,',
    '220002,静岡県,,,要,1,',
    '220002,静岡県,,2027/1/5 9:00,要,可,',
    ',静岡県,北原病院,2027-01-05T00:00:00Z,-,0,',
  ]);
  expect([counts(report), notes(report.warnings)]).toEqual([
    [2, 0, 0],
    [[2, null, 'UNKNOWN_COLUMNS']],
  ]);
  expect(notes(report.rejected)).toEqual([
    [5, '名称', 'HOSPITAL_UNMATCHED'],
    [6, '名称', 'HOSPITAL_AMBIGUOUS'],
    [7, '都道府県名', 'OTHER_PREFECTURE'],
    [8, '機関コード', 'CODE_DIFFERS'],
    [9, '更新日時', 'TIME_MISSING'],
    [10, '更新日時', 'TIME_IN_FUTURE'],
    [11, '更新日時', 'REQUIRED'],
    [12, POWER, 'FLAG_INVALID'],
    [13, null, 'DUPLICATE_REPORT'],
  ]);
  expect((await statuses('support reportedAt')).slice(0, 4).map(Object.values)).toEqual([
    ['NEEDED', '2027-01-05T09:00:00+09:00'],
    ['NOT_REPORTED', null],
    ['NOT_NEEDED', '2027-01-05T09:05:00+09:00'],
    ['NOT_REPORTED', null],
  ]);
});

test('未, blanks and a dry run never read as fine', async () => {
  const report = await send([HEADER, '220001,,,2027/1/5 9:00,未,0', '220002,,,2027/1/5 9:00,,']);
  expect([counts(report), notes(report.warnings)]).toEqual([
    [0, 0, 2],
    [[3, null, 'NOTHING_REPORTED']],
  ]);
  expect(await send([HEADER, '220001,,,46392.375,-,0'], '?dryRun=true')).toMatchObject({
    created: 1,
    records: [{ row: 2, reportedAt: '2027-01-05T09:00:00+09:00', urgent: { noPower: false } }],
  });
  expect(await supports()).toEqual(Array(4).fill('NOT_REPORTED'));
});

test('an older report never overwrites a newer, and one of the same time corrects it', async () => {
  const both = [HEADER, '220001,,,2027/1/5 9:00,,1.00', '220001,,,2027/1/5 8:00,,0'];
  expect(counts(await send(both))).toEqual([2, 0, 0]);
  expect(await send(both)).toMatchObject({ unchanged: 2, warnings: [] });
  const older = await send([HEADER, '220001,,,2027/1/5 8:59:59,-,0']);
  expect([counts(older), notes(older.warnings)]).toEqual([
    [0, 0, 1],
    [[2, '更新日時', 'OLDER_REPORT']],
  ]);
  expect((await supports())[0]).toBe('NEEDED');
  expect(counts(await send([HEADER, '220001,,,2027/1/5 9:00,,0']))).toEqual([0, 1, 0]);
  expect((await supports())[0]).toBe('NOT_NEEDED');
});

test('a detailed item is known by the end of its header, and a blank figure is not zero', async () => {
  const report = await send([
    '機関コード,更新日時,詳細入力/機能/手術不可,詳細入力/患者/今後、転送が必要な患者数/重症（赤）,詳細入力/今後、受け入れ可能な患者数/重症,詳細入力/受入患者数状況/在院患者数/重症,詳細入力/病床/稼働病床数,詳細入力/重症',
    '220001,2027/1/5 9:00,1,３人,0,,"1,075",9',
  ]);
  expect(report.warnings[0].message).toMatch(/: "詳細入力\/重症"$/);
  const items =
    'noSurgery workingBeds toTransfer { severe } canAccept { severe } inHouse { severe }';
  expect((await statuses(`detailed { ${items} }`))[0].detailed).toEqual({
    noSurgery: true,
    workingBeds: 1075,
    toTransfer: { severe: 3 },
    canAccept: { severe: 0 },
    inHouse: null,
  });
});

test('export then import changes nothing, in any format', async () => {
  await hub.create('hospital', { name: '𠮷田病院', prefectureCode: '22' });
  const hospitalId = await hub.create('hospital', { name: '𠮷田病院', prefectureCode: '22' });
  hub.time += 17_345;
  const note = '=1+1 "髙"〜𠮷,\r\n&#x41; _x000D_';
  const report = { noPower: true, note, contact: '+81 90', observedAt: hub.at(-MINUTE) };
  await office.mutate('urgentReportFile', { hospitalId, report });
  hub.time += MINUTE;
  await office.mutate('detailedReportFile', {
    hospitalId,
    report: { noFood: false, canAccept: { oxygen: 0 } },
  });
  const history = Array.from(
    { length: 120 },
    (_, n) => `220001,,,2027/1/4 9:${n % 60}:${n >> 1},,${n % 2}`,
  );
  expect(counts(await send([HEADER, ...history]))).toEqual([120, 0, 0]);

  for (const query of ['&format=csv', '&format=csv&encoding=cp932', '&format=xlsx']) {
    expect(await office.import('emis', await download(query))).toEqual({
      ...{ status: 200, created: 0, updated: 0, unchanged: 122, rejected: [], warnings: [] },
    });
  }
  expect(iconv.decode(await download('&encoding=cp932'), 'cp932')).toContain(
    `静岡県,,"&#x20BB7;田病院",要,2027/01/05 10:00:17,,1,,,,,,"'=1+1 ""髙""`,
  );
});

test('an export says 要 while a detailed report shows a need, and that does not come back as a request', async () => {
  const [{ id: hospitalId }] = await hospitals('id');
  async function file(kind, report) {
    hub.time += MINUTE;
    await office.mutate(`${kind}ReportFile`, { hospitalId, report });
  }
  await file('urgent', { noPower: false });
  await file('detailed', { emergencyRoomCollapse: true, workingBeds: 40 });
  await file('urgent', { supportNeeded: false, contact: '内線1' });
  await file('detailed', { emergencyRoomCollapse: false });
  await file('urgent', { noWater: true, contact: '内線2' });
  const exported = await download();
  expect(
    linesOf(exported)
      .slice(1)
      .map((row) => row.split(',')[3]),
  ).toEqual(['-', '要', '要', '', '要']);
  expect(await office.import('emis', exported)).toMatchObject({ unchanged: 5, warnings: [] });
  expect(
    counts(await office.import('emis', exported.toString().replace('内線2', '内線3'))),
  ).toEqual([0, 1, 4]);
  expect((await statuses('urgent { contact supportRequested }'))[0].urgent).toEqual({
    contact: '内線3',
    supportRequested: null,
  });
});

test('a 要 that only repeats a detailed row leaves the last urgent report standing', async () => {
  await send([HEADER, '220001,,,2027/1/5 9:00,要,1']);
  await send([
    '機関コード,更新日時,支援要否,詳細入力/転送が必要な患者数/重症',
    '220001,2027/1/5 9:30,要,2',
  ]);
  expect((await statuses('support findings'))[0]).toEqual({
    support: 'NEEDED',
    findings: ['NO_POWER'],
  });
});

test('an export takes whole days in Japan time, and only the caller’s prefecture', async () => {
  const times = ['1/2 23:59:59', '1/3 0:00', '1/4 23:59:59', '1/5 0:00'];
  await send([HEADER, ...times.map((time) => `220001,,,2027/${time},-,0`)]);
  const tottori = await hub.user('PREFECTURE', await hub.organisation('PREFECTURE', '31'));
  expect((await tottori.import('emis', `${HEADER}\n310001,,,2027/1/3 9:00,要,1`)).created).toBe(1);
  const [, ...rows] = linesOf(await download('', 'from=2027-01-03&to=2027-01-04'));
  expect(rows.map((row) => row.split(',').slice(0, 7).join())).toEqual([
    '静岡県,0220001,北原病院,-,2027/01/03 00:00:00,,0',
    '静岡県,0220001,北原病院,-,2027/01/04 23:59:59,,0',
  ]);
});

test('files keep a drill apart from what is real, whenever they come back', async () => {
  await send([HEADER, '220001,,,2027/1/5 9:00,-,0']);
  await office.mutate('operatingModeSet', { mode: 'DRILL' });
  expect(counts(await office.import('emis', await download()))).toEqual([0, 0, 1]);
  const drill = await send([HEADER, '220001,,,2027/1/5 10:00,要,1']);
  expect(notes(drill.warnings)).toEqual([[1, null, 'TAKEN_AS_DRILL']]);
  await send([HEADER, '220002,,,2027/1/5 10:00,要,1'], '?drill=false');
  await office.mutate('operatingModeSet', { mode: 'NORMAL' });
  expect(counts(await office.import('emis', await download('&drill=true')))).toEqual([0, 0, 1]);
  expect((await supports()).slice(0, 2)).toEqual(['NOT_NEEDED', 'NEEDED']);
  expect((await supports(true)).slice(0, 2)).toEqual(['NEEDED', 'NOT_REPORTED']);
});

const OWN_COLUMNS = [
  { item: 'emisCode', header: '施設番号' },
  { item: 'reportedAt', header: '報告日' },
  { item: 'reportedTime', header: '報告時刻' },
  { item: 'urgent.noPower', header: '電気', yes: ['不可', '停電'], no: ['可'] },
  { item: 'detailed.toTransfer.severe', header: '要転送（赤）' },
];

test('a profile maps a prefecture’s own columns and words, both ways', async () => {
  await office.mutate('emisProfileSave', { name: 'own', columns: OWN_COLUMNS });
  const header = '施設番号,報告日,報告時刻,電気,要転送（赤）';
  const report = await send(
    [header, '220001,2027/1/5,0905,停電,2', '220002,2027/1/5,9:05,○,', '220002,2027/1/5,25:61,可,'],
    '?profile=own',
  );
  expect(notes(report.rejected)).toEqual([
    [3, '電気', 'WORD_UNKNOWN'],
    [4, '報告時刻', 'TIME_INVALID'],
  ]);
  expect(linesOf(await download('&profile=own'))).toEqual([
    header,
    '0220001,2027/01/05,09:05:00,不可,2',
  ]);
  const workbook = await download('&profile=own&format=xlsx');
  expect(counts(await office.import('emis', workbook, '?profile=own'))).toEqual([0, 0, 1]);

  const tottori = await hub.user('PREFECTURE', await hub.organisation('PREFECTURE', '31'));
  expect((await tottori.import('emis', workbook, '?profile=own')).code).toBe('PROFILE_UNKNOWN');
  await office.mutate('emisProfileDelete', { name: 'own' });
  expect((await send([header], '?profile=own')).code).toBe('PROFILE_UNKNOWN');
});

test('a wrong profile is refused at the place to correct', async () => {
  const refusals = (columns) => office.refusals('emisProfileSave', { name: 'wrong', columns });
  expect(await refusals(OWN_COLUMNS.slice(1))).toEqual(['PROFILE_INCOMPLETE columns']);
  for (const [column, expected] of [
    [{ item: 'urgent.power' }, 'ITEM_UNKNOWN columns.5.item'],
    [{ item: 'emisCode' }, 'REPEATED columns.5.item'],
    [{ item: 'name', header: '電 気' }, 'REPEATED columns.5.header'],
    [{ item: 'name', yes: ['a'], no: ['b'] }, 'WORDS_WITHOUT_FLAG columns.5.yes'],
    [{ item: 'urgent.noWater', yes: ['a'] }, 'WORDS_INCOMPLETE columns.5.no'],
    [{ item: 'urgent.noWater', yes: ['a'], no: ['Ａ'] }, 'REPEATED columns.5.no'],
  ])
    expect(await refusals([...OWN_COLUMNS, { header: '列', ...column }])).toEqual([expected]);
});

test('a file or a request that cannot be served is refused whole', async () => {
  expect(await send(['名称,更新日時'])).toMatchObject({
    status: 422,
    code: 'HOSPITAL_COLUMNS_MISSING',
  });
  expect(await send(['機関コード,名称'])).toMatchObject({ status: 422, code: 'HEADER_NOT_FOUND' });
  const days = 'from=2027-01-01&to=2027-01-05';
  for (const query of [
    'from=2027-01-01',
    'from=2027-01-02&to=2027-01-01',
    `${days}&format=pdf`,
    `${days}&dril=true`,
  ])
    expect((await office.fetch(`/exports/emis?${query}`)).status).toBe(400);
  expect((await hub.admin.fetch(`/exports/emis?${days}`)).status).toBe(403);
  expect((await hub.admin.import('emis', HEADER)).status).toBe(403);
});

test('contacts and notes are erased when the retention ends, and no file brings them back', async () => {
  const [first, second] = await hospitals('id');
  const file = (kind, { id }, report) =>
    office.mutate(`${kind}ReportFile`, { hospitalId: id, report });
  await file('urgent', first, { noWater: true, contact: '秘密', note: '秘密' });
  await file('detailed', first, { workingBeds: 40, outpatientHours: '秘密', note: '秘密' });
  await file('detailed', second, { note: '秘密' });
  const exported = await download();
  const kept = async () => (await dump(hub.databaseUrl)).match(/秘密/g)?.length ?? 0;

  await hub.pass(90 * DAY - SECOND);
  expect(await kept()).toBe(5);
  await hub.pass(SECOND);
  expect(await kept()).toBe(0);
  expect(counts(await office.import('emis', exported))).toEqual([0, 0, 3]);
  const corrected = exported.toString().replace(',40,', ',41,');
  expect(counts(await office.import('emis', corrected))).toEqual([0, 1, 2]);
  expect(await kept()).toBe(0);
  expect((await statuses('support urgent { noWater } detailed { workingBeds }'))[0]).toEqual({
    support: 'NEEDED',
    urgent: { noWater: true },
    detailed: { workingBeds: 41 },
  });
});

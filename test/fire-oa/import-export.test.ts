import iconv from 'iconv-lite';
import { draftProfile, importFireOa, profileTablesOf } from '../../adapters/fire-oa/index.ts';
import { SHIPPED, STANDARD } from '../../adapters/fire-oa/profiles/shipped.ts';
import { operatorActor } from '../../platform/access/actor.ts';
import { HOUR, MINUTE } from '../../platform/clock.ts';
import { actingAs } from '../../platform/services.ts';
import { useHub } from '../support/hub.ts';
import {
  counts,
  csv,
  exported,
  listed,
  newOffice,
  sample,
  save,
  stored,
  workbookOf,
  zip,
} from './files.ts';

const hub = useHub();

const KEY = '覚知年月日,署所コード,出場番号,覚知時刻';
const [MAIN, LINKED] = [sample('two-tables-main.csv'), sample('two-tables-linked.csv')];

const commandFor = ({ id }) =>
  actingAs(hub.services, { ...operatorActor, role: 'FIRE_DEPARTMENT', organisationId: id });

let office;
beforeEach(async () => (office = await newOffice(hub)));

describe('the standard layout', () => {
  test('a dry run changes nothing, and a second import in CP932 changes nothing more', async () => {
    const file = sample('standard.csv');
    const dry = await office.import('fire-oa', file, '?dryRun=true');
    expect(counts(dry)).toEqual([4, 0, 0]);
    expect(dry.records[2]).toMatchObject({ row: 4, casualtyNumber: 2, age: 0, newborn: true });
    expect(await stored(office, 'age')).toEqual([]);

    expect(counts(await office.import('fire-oa', file))).toEqual([4, 0, 0]);
    const again = await office.import('fire-oa', iconv.encode(file.toString(), 'cp932'));
    expect([counts(again), again.rejected]).toEqual([[0, 0, 4], []]);
  });

  test('a column that the file lacks stays, and a blank cell clears', async () => {
    await office.import('fire-oa', csv(`${KEY},年齢,性別`, '2025/2/3,01,007,9:05,70,男'));
    const report = await office.import('fire-oa', csv(`${KEY},年令`, 'R7.2.3,1,７,0905,'));
    expect(counts(report)).toEqual([0, 1, 0]);
    expect(await stored(office, 'age sex')).toEqual([{ age: null, sex: 'MALE' }]);
  });

  test('clock times land on the right day, and one a little early is reported', async () => {
    const report = await office.import(
      'fire-oa',
      csv(
        `${KEY},照会開始時刻,現着時刻,接触時刻`,
        '2024/2/29,1,1,23:50,23:55,24:00,0:03',
        '2025/12/31,1,2,23:58,,0:06,',
        '2026/3/1,1,3,0:02,,23:59,',
        '2026/3/1,1,4,10:00,,10:09,10:07',
      ),
    );
    expect(await stored(office, 'sceneArrivedAt contactedAt')).toEqual([
      { sceneArrivedAt: '2024-03-01T00:00:00+09:00', contactedAt: '2024-03-01T00:03:00+09:00' },
      { sceneArrivedAt: '2026-01-01T00:06:00+09:00', contactedAt: null },
    ]);
    expect(listed(report.rejected)).toEqual([
      '4 現着時刻 TIMES_OUT_OF_ORDER',
      '5 接触時刻 TIMES_OUT_OF_ORDER',
    ]);
    expect(report.rejected[0].message).toContain('2026-02-28 23:59');
  });

  test.each([
    ['2350,2358,5', '23:58:00', '00:05:00'],
    ['234010,235910,530', '23:59:10', '00:05:30'],
    ['23:50,23:58,24:05', '23:58:00', '00:05:00'],
    ['0.99,1,1.01', '00:00:00', '00:14:24'],
    ['45640.99,45641,45641.01', '00:00:00', '00:14:24'],
  ])('the times %s, as Excel leaves them, cross midnight', async (times, scene, arrival) => {
    const file = csv(`${KEY},現着時刻,病着時刻`, `2024/12/14,1,1,${times}`);
    const { records } = await office.import('fire-oa', file, '?dryRun=true');
    expect(records).toMatchObject([
      { sceneArrivedAt: expect.stringContaining(scene), arrivedAt: `2024-12-15T${arrival}+09:00` },
    ]);
  });

  test.each([
    ['20241214.0,1.0,1.0,2358.0,5.0,130.0', '2024-12-15T00:05:00', '2024-12-15T01:30:00'],
    ['"20,241,214",1,1,"2,358",5,130', '2024-12-15T00:05:00', '2024-12-15T01:30:00'],
    ['20241214.0,1,1,41500.0,42210.0,45005.0', '2024-12-14T04:22:10', '2024-12-14T04:50:05'],
  ])('the dates and times of %s, written as numbers, are read', async (row, scene, arrival) => {
    const file = csv(`${KEY},現着時刻,病着時刻`, row);
    expect((await office.import('fire-oa', file, '?dryRun=true')).records).toMatchObject([
      { sceneArrivedAt: `${scene}+09:00`, arrivedAt: `${arrival}+09:00` },
    ]);
  });

  test('a further patient takes the incident above, and labels at the foot are no rows', async () => {
    const file = csv(
      `${KEY},救護者番号,事故種別`,
      '2025/2/3,1,1,9:05,1,交通',
      '2025/2/3,1,1,,2,',
      '2025/2/3,1,2,,2,',
      ...['作成者,架空 太郎', '出力日,2025/3/1', '合計 3件', ',,,,,架空市消防局'],
    );
    expect(listed((await office.import('fire-oa', file)).rejected)).toEqual([
      '4 覚知時刻 VALUE_MISSING',
    ]);
    expect(await stored(office, 'accidentType')).toEqual(
      Array(2).fill({ accidentType: 'TRAFFIC' }),
    );
  });

  test('two patients of one call are told apart in a layout without that column of its own', async () => {
    const file = csv(
      '救急事案番号キー,出場年月日時分,隊名,救護者番号',
      '7,2025/2/3 9:05,架空隊,1',
      '7,2025/2/3 9:05,架空隊,2',
    );
    expect(counts(await office.import('fire-oa', file))).toEqual([2, 0, 0]);
  });

  test('bad rows are reported with their value while the good ones apply', async () => {
    const report = await office.import(
      'fire-oa',
      csv(
        '救急出場一覧',
        `${KEY},事故種別,年齢`,
        '2025/2/3,1,1,25:61,急病,70',
        '2025/2/3,1,2,9:05,10,70',
        '2025/2/3,1,3,9:05,急病,七十',
        '2025/2/3,1,,9:05,急病,70',
        '2025/2/3,1,5,9:05,急病,3ヶ月',
      ),
    );
    expect(listed(report.rejected)).toEqual([
      '3 覚知時刻 TIME_INVALID',
      '4 事故種別 CODE_UNMAPPED',
      '5 年齢 AGE_INVALID',
      '6 出場番号 VALUE_MISSING',
    ]);
    expect(report.rejected[1].message).toMatch(/"10".*codes > accidentType/);
    expect(await stored(office, 'dispatchNumber age')).toEqual([{ dispatchNumber: '5', age: 0 }]);
  });

  test("a value that stands only on its group's first row is carried down", async () => {
    const file = csv(`${KEY},救護者番号`, '2025/2/3,1,1,9:05,1', ',,,,2', ',,2,11:00,1');
    const { records, warnings } = await office.import('fire-oa', file, '?dryRun=true');
    expect(
      records.map((each) => `${each.stationCode}-${each.dispatchNumber} ${each.calledAt}`),
    ).toEqual([
      '1-1 2025-02-03T09:05:00+09:00',
      '1-1 2025-02-03T09:05:00+09:00',
      '1-2 2025-02-03T11:00:00+09:00',
    ]);
    expect(listed(warnings)).toContain('3 覚知年月日 CARRIED_DOWN');
  });

  describe('a file of more than one batch', () => {
    const rows = Array.from({ length: 1001 }, (_, index) => `2025/2/3,1,${index + 1},9:05`);

    test('is completed by a second run, and the first of two rows with one key wins', async () => {
      const file = csv(KEY, ...rows, '2025/2/4,01,0001,10:00');
      const onProgress = () => {
        throw new Error('killed');
      };
      await expect(importFireOa(commandFor(office), file, { onProgress })).rejects.toThrow(
        'killed',
      );
      const report = await office.import('fire-oa', file);
      expect(counts(report)).toEqual([1, 0, 1000]);
      expect(listed(report.rejected)).toEqual(['1003 出場番号 KEY_REPEATED']);
    });

    test('writes nothing if its end cannot be read', async () => {
      const report = await office.import('fire-oa', csv(KEY, ...rows, '2025/2/3,1,"2000,9:05'));
      expect([report.status, report.code]).toEqual([422, 'QUOTE_NOT_CLOSED']);
      expect(await stored(office, 'age')).toEqual([]);
    });

    test('has a report that says where it was cut short', async () => {
      const report = await office.import(
        'fire-oa',
        csv(KEY, ...Array(10_001).fill('2025/2/3,1,,9:05')),
      );
      expect(report.rejected).toHaveLength(10_000);
      expect(report.warnings[0].message).toContain('10001 rejected');
    });
  });

  test('an unknown header, an unknown profile and another role are refused', async () => {
    const unknown = await office.import('fire-oa', csv('覚知年月日,署所コード,覚知時刻', '1,2,3'));
    expect([unknown.status, unknown.message]).toEqual([422, expect.stringContaining('出場番号')]);
    expect((await office.import('fire-oa', MAIN, '?profile=none')).code).toBe('PROFILE_UNKNOWN');
    expect((await hub.admin.import('fire-oa', MAIN)).status).toBe(403);
  });
});

describe('profiles', () => {
  test('the examples are the built-in profiles, and are valid', async () => {
    for (const profile of SHIPPED) {
      const file = sample(`${profile.name}.json`);
      expect(JSON.stringify(JSON.parse(file.toString()))).toBe(JSON.stringify(profile));
      expect((await save(office, file)).userErrors).toEqual([]);
    }
  });

  test('shapes without a station are recognised, and get a key that holds', async () => {
    for (const file of [sample('split-date.csv'), sample('one-date-time.csv')]) {
      expect(counts(await office.import('fire-oa', file))).toEqual([3, 0, 0]);
      expect(counts(await office.import('fire-oa', file))).toEqual([0, 0, 3]);
    }
    const transports = await stored(office, 'stationCode dispatchNumber calledAt severity');
    expect([transports[2], transports[5]].map((each) => Object.values(each).join(' '))).toEqual([
      '0 2025090955 2025-09-30T23:58:00+09:00 DEAD',
      '架空中央救急隊 312359 2025-10-31T23:59:40+09:00 MILD',
    ]);
  });

  test("two tables are joined, and only the department's own list gives codes a meaning", async () => {
    const first = await office.import('fire-oa', zip(LINKED, MAIN));
    expect(counts(first)).toEqual([3, 0, 0]);
    expect(listed(first.warnings)).toEqual(
      expect.arrayContaining(['2 傷病程度ｺｰﾄﾞ CODE_LEFT_OUT', '4 null INCIDENTS_WITHOUT_PATIENT']),
    );
    expect((await stored(office, 'severity'))[0]).toEqual({ severity: null });

    await save(office, sample('two-tables-coded.json'));
    const more = csv('202511,2,277,3,1,9,12,7,打撲', '202511,2,999,1,1,9,12,4,打撲');
    const second = await office.import('fire-oa', zip(MAIN, Buffer.concat([LINKED, more])));
    expect(counts(second)).toEqual([0, 3, 0]);
    expect(listed(second.rejected)).toEqual([
      '5 傷病程度ｺｰﾄﾞ CODE_UNMAPPED',
      '6 出場番号 INCIDENT_MISSING',
    ]);
    expect(await stored(office, 'age sceneArrivedAt severity destinationName')).toContainEqual({
      age: 9,
      sceneArrivedAt: '2025-12-01T00:04:00+09:00',
      severity: 'MODERATE',
      destinationName: '架空髙台病院',
    });
  });

  test('one of two tables is told from a whole file, and is not imported alone', async () => {
    const files = [MAIN, LINKED, zip(MAIN, LINKED), sample('standard.csv')];
    const kinds = await Promise.all(files.map((file) => profileTablesOf(commandFor(office), file)));
    expect(kinds).toEqual(['main', 'linked', 'whole', 'whole']);
    expect((await office.import('fire-oa', MAIN)).code).toBe('TABLE_MISSING');
  });

  test('a draft finds the columns of each shape, and which of two tables is which', async () => {
    const draft = await draftProfile(LINKED, MAIN);
    expect(draft).toMatchObject({ columns: SHIPPED[0].columns, linked: SHIPPED[0].linked });
    expect(draft.codes.accidentType).toEqual({ '04': '', 10: '', 12: '' });
    const { casualtyNumber, patientNumber, ...inSample } = SHIPPED[1].columns;
    expect((await draftProfile(sample('split-date.csv'))).columns).toEqual(inSample);
    expect((await draftProfile(sample('standard.csv'))).columns).toEqual(STANDARD.columns);
  });

  test('each fault of a profile is named by its path', async () => {
    const faults = async (profile) =>
      (await save(office, profile)).userErrors.map(
        ({ code, field }) => `${field.join('/')} ${code}`,
      );
    const columns = { calledAt: '入電', crewName: '隊', severity: '程度' };
    expect(
      await faults({
        name: 'Mine',
        columns: { ...columns, agee: '歳', sex: '隊' },
        codes: { severity: { 1: '軽傷' } },
      }),
    ).toEqual([
      'json/name PROFILE_VALUE_INVALID',
      'json/columns/agee PROFILE_KEY_UNKNOWN',
      'json/columns/sex PROFILE_HEADER_REPEATED',
      'json/codes/severity/1 PROFILE_VALUE_INVALID',
    ]);
    expect(await faults({ name: 'mine', columns: { ...columns, 'calledAt.year': '年' } })).toEqual([
      'json/columns/calledAt.year PROFILE_ITEM_MISSING',
    ]);
    expect(await faults(Buffer.from('{"name": '))).toEqual(['json PROFILE_NOT_JSON']);
  });

  test("a finished draft imports its file, and is the department's alone", async () => {
    const file = csv('事案No,入電日時,病院到着時刻,重症度CD,天候', '7,2025/2/3 23:50,0:20,03,晴');
    const draft = await draftProfile(file);
    expect(draft).toMatchObject({ codes: { severity: { '03': '' } }, unusedHeaders: ['天候'] });
    expect((await save(office, draft)).userErrors[0].message).toContain('codes > severity > 03');
    await save(office, { ...draft, codes: { severity: { 3: '軽症' } } });
    await office.import('fire-oa', file);
    expect(await stored(office, 'arrivedAt severity')).toEqual([
      { arrivedAt: '2025-02-04T00:20:00+09:00', severity: 'MILD' },
    ]);

    const other = await newOffice(hub);
    expect((await other.import('fire-oa', file)).status).toBe(422);
    expect(await other.refusals('oaProfileDelete', { name: 'draft' })).toEqual([
      'PROFILE_UNKNOWN name',
    ]);
    await office.mutate('oaProfileDelete', { name: 'draft' });
    expect(await office.query('{ oaProfile(name: "draft") { json } }')).toEqual({
      oaProfile: null,
    });
  });
});

describe('an export', () => {
  let region, own, patient;

  beforeAll(async () => {
    region = await hub.region();
    own = await hub.client('FIRE_DEPARTMENT', region.departmentId);
    hub.time += 1234;
    patient = await region.crew.register({ estimatedAge: 60 });
    await region.hospital.confirm(patient);
    await region.crew.change('patientTimesRecord', patient, {
      sceneArrivedAt: hub.at(-5 * MINUTE),
    });
    await region.crew.register();
    hub.time += 20 * HOUR;
    await region.crew.change('patientTimesRecord', patient, { arrivedAt: hub.at() });
    await region.hospital.mutate('outcomeRecord', {
      patientId: patient.id,
      diagnosis: '=1+1 𠮷',
      severity: 'SEVERE',
    });
    await own.import('fire-oa', sample('standard.csv'));
    await own.import(
      'fire-oa',
      csv(
        `${KEY},救護者番号,救急隊,現着時刻,帰署時刻,年齢,傷病名`,
        '2025/2/3,A-1,007,9:05:07,1,101,9:15:30,2025/2/6 8:00,0歳,"-a,""b"""',
        '2025/2/3,A-1,007,9:05:07,2,101,9:16:30,,3か月,',
        '2025/2/3,B,007,9:05:07,1,,,,,',
      ),
    );
    await save(own, sample('two-tables-coded.json'));
    await save(own, {
      name: 'parts',
      era: '令和',
      columns: {
        'calledAt.year': '年',
        'calledAt.month': '月',
        'calledAt.day': '日',
        'calledAt.hour': '時',
        'calledAt.minute': '分',
        'returnedAt.hour': '帰署時',
        'returnedAt.minute': '帰署分',
        sceneArrivedAt: '現着',
      },
      constants: { stationCode: '9', accidentType: '急病' },
    });
  });

  test("has a patient of the hub alone, with names and the hospital's findings as text", async () => {
    const lines = (await exported(own)).toString().split('\r\n');
    expect(lines[0]).toBe(`\ufeff${sample('standard.csv').toString().split('\n')[0]}`);
    const cells = lines.find((line) => line.includes(patient.number)).split(',');
    expect(cells.slice(0, 8)).toEqual([
      '2027/01/05',
      '',
      '',
      '',
      region.crew.name,
      patient.number,
      '',
      '10:00:01',
    ]);
    expect(cells.slice(18, 22)).toEqual(['60', "'=1+1 𠮷", '重症', region.hospital.name]);
    expect((await exported(office)).toString()).not.toContain(patient.number);
  });

  test.each(['standard', 'two-tables', 'two-tables-coded', 'split-date', 'one-date-time', 'parts'])(
    'as %s imports without a change, in every format',
    async (profile) => {
      for (const format of ['format=csv', 'format=csv&encoding=cp932', 'format=xlsx']) {
        const file = await exported(own, `&${format}&profile=${profile}`);
        const report = await own.import('fire-oa', file, `?profile=${profile}`);
        expect([format, report.rejected, counts(report)]).toEqual([format, [], [0, 0, 9]]);
      }
    },
  );

  test('of two tables is recognised as two sheets of one workbook', async () => {
    const table = (name) => exported(own, `&format=xlsx&profile=two-tables-coded&table=${name}`);
    const report = await own.import(
      'fire-oa',
      workbookOf(await table('linked'), await table('main')),
    );
    expect([report.rejected, counts(report)]).toEqual([[], [0, 0, 9]]);
  });

  test("in a department's layout has its codes, and each incident once", async () => {
    const main = (await exported(own, '&profile=two-tables-coded&table=main')).toString();
    expect(main.split('\r\n').filter((line) => line.includes('0388'))).toEqual([
      '202512,02,0388,201,2025/12/31,14:30:00,14:32:00,14:40:00,16:10:00,4,',
    ]);
  });
});

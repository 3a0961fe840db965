import fc from 'fast-check';
import iconv from 'iconv-lite';
import { Failure } from '../../platform/problems.ts';
import { readTable } from './index.ts';

const layout = {
  columns: {
    area: ['圏域'],
    name: ['正式名称', '名称'],
    code: ['病院コード'],
    age: ['年齢'],
    beds: ['病床数'],
  },
  required: ['name', 'beds'],
  carriedDown: ['area'],
  maxRows: 10_000,
};

async function read(file, changes = {}) {
  const table = await readTable(Buffer.from(file), { ...layout, ...changes });
  const rows = [];
  for await (const row of table.rows) rows.push(row);
  return { ...table, rows };
}

const lines = (...rows) => `${rows.join('\r\n')}\r\n`;
const cellsOf = async (file) => (await read(file)).rows.map(({ cells }) => cells);
const numbersOf = async (file) => (await read(file)).rows.map(({ number }) => number);
const faultsOf = async (file) => (await read(file)).rows.map(({ problem }) => problem?.code);
const failure = (status, code, en = '') => ({
  status,
  problem: { code, text: { en: expect.stringContaining(en) } },
});
const utf16 = (text) => Buffer.from(text, 'utf16le');

describe('however the file was saved', () => {
  const clean = lines('名称,病床数', '髙﨑第①病院㈱,120', '海辺医院,19');

  test.each([
    ['UTF-8', clean],
    ['UTF-8 with a BOM', `\ufeff${clean}`],
    ['CP932', iconv.encode(clean, 'cp932')],
    ['UTF-16 with tabs', utf16(`\ufeff${clean.replaceAll(',', '\t')}`)],
    ['UTF-16 without a BOM', utf16(clean)],
    ['big-endian UTF-16 without a BOM', utf16(clean).swap16()],
    ['semicolons', clean.replaceAll(',', ';')],
    ['a sep= line', `sep=|\r\n${clean.replaceAll(',', '|')}`],
    ['bare CR', clean.replaceAll('\n', '')],
    ['mixed line ends', '名称,病床数\n髙﨑第①病院㈱,120\r海辺医院,19\r\n'],
    ['no last line end', clean.trimEnd()],
    ['a Ctrl-Z', `${clean}\x1a`],
    ['trailing commas', clean.replaceAll('\r', ',,\r')],
    ['text guards', clean.replace('120', '="120"').replace('19', '"=""19"""')],
    ['spaces around quotes', clean.replace('120', ' "120" ')],
    ['invisible padding', clean.replace('海辺医院', '\u3000\u200b海辺医院\u00a0\ufeff')],
  ])('%s reads the same as a clean file', async (_, file) => {
    expect((await read(file)).rows).toEqual([
      { number: 2, cells: { name: '髙﨑第①病院㈱', beds: '120' } },
      { number: 3, cells: { name: '海辺医院', beds: '19' } },
    ]);
  });

  test('the header decides the delimiter, even where another is more frequent', async () => {
    expect(await cellsOf(lines('名称;病床数', 'a,b,c,d,e;1,200'))).toEqual([
      { name: 'a,b,c,d,e', beds: '1,200' },
    ]);
  });

  test('values are kept as written', async () => {
    const names = ['ＡＢＣ ｸﾘﾆｯｸ', '通称"山"病院', '"山"病院', '辻\u{e0100}'];
    const cells = await cellsOf(lines('名称,病床数', ...names.map((name) => `${name},`)));
    expect(cells).toEqual(names.map((name) => ({ name })));
  });

  test('the apostrophe that guards a formula is removed', async () => {
    expect(await cellsOf(lines('名称,病床数', "'=山,'1"))).toEqual([{ name: '=山', beds: "'1" }]);
  });

  test.each(['utf8', 'cp932', 'utf16le'])(
    'a long %s file loses nothing between pieces',
    async (encoding) => {
      const names = Array.from({ length: 9_000 }, (_, index) => `表ソ病院\r\n${index}`);
      const { rows } = await read(
        iconv.encode(lines('名称,病床数', ...names.map((name) => `"${name}",1`)), encoding),
      );
      expect(rows).toEqual(
        names.map((name, index) => ({ number: index + 2, cells: { name, beds: '1' } })),
      );
    },
  );

  test('other work runs while a long file is read', async () => {
    const table = await readTable(
      Buffer.from(`名称,病床数\n${'山病院,1\n'.repeat(9_000)}`),
      layout,
    );
    let turned = false;
    setImmediate(() => (turned = true));
    const seen = new Set();
    for await (const row of table.rows) seen.add(row.cells.name && turned);
    expect([...seen]).toEqual([false, true]);
  });
});

describe('the header', () => {
  test('is found below titles, in any order and spelling', async () => {
    const table = await read(
      lines(
        ',病院一覧,',
        '',
        '名称,,4月現在',
        '"病床\n数",年令,病院ｺｰﾄﾞ,名　称,電話',
        '5,40,01,山病院,x',
      ),
    );
    expect(table).toEqual({
      titles: ['病院一覧', '名称 4月現在'],
      headers: { beds: '病床数', age: '年令', code: '病院ｺｰﾄﾞ', name: '名　称' },
      headerRow: 4,
      unknownHeaders: ['電話'],
      rows: [{ number: 5, cells: { beds: '5', age: '40', code: '01', name: '山病院' } }],
    });
  });

  test('gives a column its most preferred spelling', async () => {
    const table = await read(lines('名称,正式名称,病床数', '山,山病院,1'));
    expect(table).toMatchObject({
      unknownHeaders: ['名称'],
      rows: [{ cells: { name: '山病院' } }],
    });
  });

  test('may repeat a column that nobody reads', async () => {
    expect((await read(lines('名称,病床数,予備,予備'))).unknownHeaders).toEqual(['予備']);
  });
});

describe('rows', () => {
  test('blank rows are skipped but counted, and a quoted line break is not counted', async () => {
    expect(await numbersOf(lines('名称,病床数', '', ',', '"山\n病院",1', ' ', '海病院,2'))).toEqual(
      [4, 6],
    );
  });

  test("a group's value is carried down", async () => {
    const cells = await cellsOf(
      lines('圏域,名称,病床数', ',a,1', '東,b,2', ',c,', '西,d,4', '〃,e,5'),
    );
    expect(cells.map(({ area }) => area)).toEqual([undefined, '東', '東', '西', '西']);
    expect(cells[2]).toEqual({ area: '東', name: 'c' });
  });

  test('totals, page breaks and notes are skipped', async () => {
    const page = ['病院一覧', '圏域,名称,病床数', '東,山病院,1', '東,小計,1', '※ 休止中を除く'];
    const foot = [
      '合　計,2施設,"1,002"',
      '-----',
      '注1 速報値',
      '出典,県の調査',
      '★は拠点を表す。',
    ];
    expect(await numbersOf(lines(...page, ...page, ...foot))).toEqual([3, 8]);
  });

  test.each([
    '注連病院,,',
    '合計,山病院,3',
    ',計見病院,3',
    ',,3',
    '※,山病院,',
    ',山病院。,',
    ',,,メモ',
  ])('%s may be a record, so it is handed on', async (row) => {
    expect(await numbersOf(lines('圏域,名称,病床数,備考', row))).toEqual([2]);
  });

  test('what looks like a note is handed on when records follow it', async () => {
    expect(await numbersOf(lines('名称,病床数', '※山病院,', '海病院,1'))).toEqual([2, 3]);
  });

  test('a malformed row is marked and the others are not', async () => {
    expect(
      await faultsOf('名称,病床数,備考\na,1,200,x\n#N/A,1,\n山\ufffd,1,\nb,1,\ufffd\nc,1'),
    ).toEqual(['ROW_TOO_MANY_CELLS', 'ROW_FORMULA_ERROR', 'ROW_GARBLED', undefined, 'ROW_CUT_OFF']);
  });

  test('a short last row is sound if it ends its line, or if other rows are short too', async () => {
    expect(await faultsOf('名称,病床数,備考\na,1\n')).toEqual([undefined]);
    expect(await faultsOf('名称,病床数,備考\na,1\nb,2')).toEqual([undefined, undefined]);
  });
});

describe('a file that cannot be read', () => {
  const head = '名称,病床数\n';
  const ole = Buffer.from('d0cf11e0a1b11ae1', 'hex');
  const withByte = (bytes, byte) => Buffer.concat([bytes, Buffer.from([byte, 0x2c, 0x31, 0x0a])]);

  test.each([
    ['no bytes', '', failure(422, 'FILE_EMPTY')],
    ['only blanks', '\ufeff\n,,\n', failure(422, 'FILE_EMPTY')],
    ['a PDF', '%PDF-1.7\n', failure(422, 'FILE_NOT_A_TABLE', 'PDF')],
    ['a web page', '<html><table>', failure(422, 'FILE_NOT_A_TABLE', 'HTML')],
    ['an .xls', ole, failure(422, 'FILE_OLD_EXCEL')],
    [
      'a locked workbook',
      Buffer.concat([ole, utf16('EncryptedPackage')]),
      failure(422, 'FILE_PASSWORD_PROTECTED'),
    ],
    ['a NUL', `${head}a,\0\n`, failure(422, 'FILE_BINARY', 'line 2')],
    ['broken UTF-8', withByte(Buffer.from(head), 0xe3), failure(422, 'FILE_UNDECODABLE', 'UTF-8')],
    [
      'broken CP932',
      withByte(iconv.encode(head, 'cp932'), 0x81),
      failure(422, 'FILE_UNDECODABLE', 'line 2'),
    ],
    [
      'half a surrogate pair',
      utf16(`\ufeff${head}\ud842,1`),
      failure(422, 'FILE_UNDECODABLE', 'UTF-16'),
    ],
    ['an open quote', `${head}\n"a,1\nb,2\n`, failure(422, 'QUOTE_NOT_CLOSED', 'row 3')],
    [
      'an open quote above a quoted cell',
      `${head}"a,1\n"b",2\n`,
      failure(422, 'QUOTE_NOT_CLOSED', 'row 2'),
    ],
    [
      'an open quote in a long file',
      `${head}"${'a,1\n'.repeat(300_000)}`,
      failure(422, 'QUOTE_NOT_CLOSED', 'row 2'),
    ],
    [
      'a missing column',
      '名称,電話\n',
      failure(422, 'HEADER_NOT_FOUND', '"正式名称 / 名称", "病床数" (missing: "病床数")'),
    ],
    ['a doubled column', '名称,病床数,名 称\n', failure(422, 'HEADER_DUPLICATED', '名称')],
    ['too many rows', head + 'a,1\n'.repeat(10_001), failure(413, 'TOO_MANY_ROWS', '10,000')],
    ['too many columns', head + 'a,'.repeat(2_001), failure(413, 'TOO_MANY_COLUMNS')],
    ['a huge cell', head + 'a'.repeat(32_768), failure(413, 'CELL_TOO_LONG')],
    ['an endless row', head + ','.repeat(1_100_000), failure(413, 'ROW_TOO_LONG')],
  ])('%s is refused with its cause', async (_, file, expected) => {
    await expect(read(file)).rejects.toMatchObject(expected);
  });

  test('exactly maxRows records are allowed, not counting totals', async () => {
    expect((await read(`${head}a,1\nb,2\n合計,3\n`, { maxRows: 2 })).rows).toHaveLength(2);
  });
});

describe('for any input', () => {
  test('cells survive every encoding, delimiter and line end', async () => {
    const inner = fc.string({ unit: fc.constantFrom(...'山ソ表髙ｱ1a ,;\t"\r\n\\') });
    const cell = fc
      .tuple(fc.constantFrom('山', '"'), inner, fc.constantFrom('院', '"'))
      .map((parts) => parts.join(''));
    await fc.assert(
      fc.asyncProperty(
        fc.array(fc.tuple(cell, cell)),
        fc.constantFrom('utf8', 'cp932', 'utf16le', 'utf16be'),
        fc.constantFrom(',', ';', '\t'),
        fc.constantFrom('\r\n', '\n', '\r'),
        fc.boolean(),
        async (rows, encoding, delimiter, end, addBOM) => {
          const text = [['名称', '病床数'], ...rows]
            .map(
              (row) => row.map((value) => `"${value.replaceAll('"', '""')}"`).join(delimiter) + end,
            )
            .join('');
          expect((await read(iconv.encode(text, encoding, { addBOM }))).rows).toEqual(
            rows.map(([name, beds], index) => ({ number: index + 2, cells: { name, beds } })),
          );
        },
      ),
      { seed: 119, numRuns: 300 },
    );
  });

  test('the only error is a Failure', async () => {
    const noise = fc.oneof(
      fc.uint8Array(),
      fc.string({ unit: fc.constantFrom(...'",\r\n\t =a※\u3000') }),
    );
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom('', '名称,病床数\n', 'sep=', 'PK\x03\x04'),
        noise,
        async (start, rest) => {
          await read(Buffer.concat([Buffer.from(start), Buffer.from(rest)])).catch((error) =>
            expect(error).toBeInstanceOf(Failure),
          );
        },
      ),
      { seed: 119, numRuns: 1_000 },
    );
  });
});

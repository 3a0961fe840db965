import fc from 'fast-check';
import { zipSync } from 'fflate';
import { Failure } from '../../../platform/problems.ts';
import { readTable } from '../index.ts';

const layout = {
  columns: { name: ['名称'], value: ['値'], unit: ['単位'] },
  required: ['name'],
  maxRows: 5_000,
};

/** A cell is inline text, a number, null for none, or [attributes, content]. */
function cell(value, reference) {
  if (value === null) return '';
  if (typeof value === 'number') return `<c r="${reference}"><v>${value}</v></c>`;
  if (Array.isArray(value)) return `<c r="${reference}" ${value[0]}>${value[1]}</c>`;
  return `<c r="${reference}" t="inlineStr"><is><t>${value}</t></is></c>`;
}

function sheet(rows, merges = []) {
  const data = rows.map((row, index) => {
    const cells = row.map((value, column) => cell(value, `${'ABCDE'[column]}${index + 1}`));
    return row.length > 0 ? `<row r="${index + 1}">${cells.join('')}</row>` : '';
  });
  const ranges = merges.map((range) => `<mergeCell ref="${range}"/>`).join('');
  return `<worksheet><sheetData>${data.join('')}</sheetData><mergeCells>${ranges}</mergeCells></worksheet>`;
}

function workbook(
  sheets,
  { strings = '', hidden = -1, date1904 = 0, rewrite = (xml) => xml, level = 6 } = {},
) {
  const link = (id, kind, target) =>
    `<Relationship Id="${id}" Type="urn:x/${kind}" Target="${target}"/>`;
  const tabs = sheets.map(
    (_, n) => `<sheet r:id="s${n}" state="${n === hidden ? 'hidden' : 'visible'}"/>`,
  );
  const links = sheets.map((_, n) => link(`s${n}`, 'worksheet', `/xl/worksheets/${n}.xml`));
  const codes = [
    '[$-411]ggge&quot;年&quot;m&quot;月&quot;d&quot;日&quot;',
    '[h]:mm',
    '0000',
    '[Red]0.0&quot; days&quot;',
  ];
  const formats = codes.map((code, n) => `<numFmt numFmtId="${164 + n}" formatCode="${code}"/>`);
  const styles = [0, 14, 20, 22, 164, 165, 166, 167].map((id) => `<xf numFmtId="${id}"/>`);
  const parts = {
    '_rels/.rels': `<Relationships>${link('w', 'officeDocument', 'xl/workbook.xml')}</Relationships>`,
    'xl/workbook.xml': `<workbook><workbookPr date1904="${date1904}"/><sheets>${tabs.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${links.join('')}${link('t', 'sharedStrings', 'strings.xml')}${link('f', 'styles', 'styles.xml')}</Relationships>`,
    'xl/strings.xml': `<sst>${strings}</sst>`,
    'xl/styles.xml': `<styleSheet><numFmts>${formats.join('')}</numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs>${styles.join('')}</cellXfs></styleSheet>`,
    ...Object.fromEntries(sheets.map((xml, n) => [`xl/worksheets/${n}.xml`, xml])),
  };
  const files = Object.entries(parts).map(([path, xml]) => [path, Buffer.from(rewrite(xml))]);
  return Buffer.from(zipSync(Object.fromEntries(files), { level, mtime: '2025-02-03' }));
}

async function read(file) {
  const table = await readTable(file, layout);
  const rows = [];
  for await (const row of table.rows) rows.push(row);
  return { ...table, rows };
}

async function valueOf(value, options) {
  const { rows } = await read(
    workbook(
      [
        sheet([
          ['名称', '値'],
          ['a', value],
        ]),
      ],
      options,
    ),
  );
  return rows[0].problem?.code ?? rows[0].cells.value;
}

const simple = sheet([['名称'], [], ['山病院']]);
const simpleRows = [{ number: 3, cells: { name: '山病院' } }];
const failure = (status, code) => ({ status, problem: { code } });

describe('cells', () => {
  test('furigana stays out of shared and inline strings', async () => {
    const rich = '<r><t>山</t></r> <r><t>病院</t></r><rPh sb="0" eb="1"><t>ヤマ</t></rPh>';
    expect(await valueOf(['t="s"', '<v>1</v>'], { strings: `<si/><si>${rich}</si>` })).toBe(
      '山病院',
    );
    expect(await valueOf(['t="inlineStr"', `<is>${rich}</is>`])).toBe('山病院');
  });

  test.each([
    ['', '<v>35.123400000000004</v>', '35.1234'],
    ['', '<v>1.1101000001E+11</v>', '111010000010'],
    ['', '<v>1234567890123450000</v>', '1.23456789012345E+18'],
    ['', '<f>1+2</f><v>3</v>', '3'],
    ['t="str"', '<f>A1</f><v>a_x000D_&amp;b</v>', 'a\r&b'],
    ['t="str"', '<f>""</f><v></v>', undefined],
    ['t="b"', '<v>0</v>', 'FALSE'],
    ['t="d"', '<v>2025-02-03T09:05:00.000Z</v>', '2025-02-03 09:05:00'],
    ['s="1"', '<v>45691</v>', '2025-02-03'],
    ['s="1"', '<v>20250203</v>', '20250203'],
    ['s="2"', '<v>0.37847222222222221</v>', '09:05:00'],
    ['s="3"', '<v>45691.75</v>', '2025-02-03 18:00:00'],
    ['s="4"', '<v>45691</v>', '2025-02-03'],
    ['s="5"', '<v>1</v>', '24:00:00'],
    ['s="6"', '<v>5</v>', '0005'],
    ['s="7"', '<v>2.5</v>', '2.5'],
    ['t="e"', '<v>#REF!</v>', 'ROW_FORMULA_ERROR'],
    ['', '<f>1+2</f>', 'ROW_FORMULA_ERROR'],
    ['t="str"', '<v>a_x001B_</v>', 'ROW_GARBLED'],
    ['t="str"', '<v>a_x0000_</v>', 'ROW_GARBLED'],
  ])('<c %s>%s reads as %s', async (attributes, content, expected) => {
    expect(await valueOf([attributes, content])).toBe(expected);
  });

  test('dates counted from 1904 are the same days', async () => {
    expect(await valueOf(['s="1"', '<v>44229</v>'], { date1904: 1 })).toBe('2025-02-03');
  });
});

describe('merged cells', () => {
  test('a record merged over two rows is one record', async () => {
    const rows = [
      ['一覧'],
      ['名称', '値', '電話'],
      ['a', 1, 'x'],
      ['hidden', null, 'y'],
      ['b', 2],
      [],
      ['※ 注記'],
    ];
    const table = await read(
      workbook([sheet(rows, ['A1:C1', 'A3:A4', 'B3:B4', 'A5:A6', 'A7:C7'])]),
    );
    expect(table.titles).toEqual(['一覧']);
    expect(table.rows).toEqual([
      { number: 3, cells: { name: 'a', value: '1' } },
      { number: 5, cells: { name: 'b', value: '2' } },
    ]);
  });

  test('rows with values of their own share the merged value, as far as it reaches', async () => {
    const { rows } = await read(
      workbook([
        sheet(
          [
            ['名称', '値'],
            ['a', 1],
            [null, 2],
            [null, 3],
          ],
          ['A2:A3'],
        ),
      ]),
    );
    expect(rows.map(({ cells }) => cells)).toEqual([
      { name: 'a', value: '1' },
      { name: 'a', value: '2' },
      { value: '3' },
    ]);
  });

  test('a header merged sideways is one column', async () => {
    const { rows } = await read(
      workbook([sheet([['名称'], ['a'], [null, 'b'], ['c', 'd']], ['A1:B1'])]),
    );
    expect(rows.map((row) => row.problem?.code ?? row.cells.name)).toEqual([
      'a',
      'b',
      'ROW_VALUES_DIFFER',
    ]);
  });

  test('a header of two tiers is read as one', async () => {
    const rows = [
      ['名称', '測定'],
      [null, '値', '単位'],
      ['a', 1, 'm'],
    ];
    expect(await read(workbook([sheet(rows, ['A1:A2', 'B1:C1'])]))).toMatchObject({
      unknownHeaders: [],
      rows: [{ number: 3, cells: { name: 'a', value: '1', unit: 'm' } }],
    });
  });

  test('none is missed in a long list', async () => {
    const pairs = Array.from({ length: 2_400 }, (_, n) => n);
    const rows = [
      ['名称', '値'],
      ...pairs.flatMap((n) => [
        [`n${n}`, 1],
        [null, 2],
      ]),
    ];
    const table = await read(
      workbook([
        sheet(
          rows,
          pairs.map((n) => `A${2 * n + 2}:A${2 * n + 3}`),
        ),
      ]),
    );
    expect(table.rows.map(({ cells }) => cells.name)).toEqual(
      pairs.flatMap((n) => [`n${n}`, `n${n}`]),
    );
  });
});

describe('workbooks', () => {
  test('the first visible sheet with the header is read', async () => {
    const other = sheet([['名称'], ['別']]);
    const table = await read(workbook([other, sheet([['表紙']]), simple, other], { hidden: 0 }));
    expect(table).toMatchObject({ titles: [], rows: simpleRows });
  });

  test('namespace prefixes make no difference', async () => {
    const rewrite = (xml) => xml.replace(/<(\/?)/g, '<$1x:');
    expect((await read(workbook([simple], { rewrite }))).rows).toEqual(simpleRows);
  });

  test('rows and cells without references follow one another', async () => {
    const rewrite = (xml) => xml.replace(/ r="\w+"/g, '');
    const { rows } = await read(
      workbook(
        [
          sheet([
            ['名称', '値'],
            ['a', 1],
          ]),
        ],
        { rewrite },
      ),
    );
    expect(rows).toEqual([{ number: 2, cells: { name: 'a', value: '1' } }]);
  });

  test.each([
    ['a cut file', workbook([simple]).subarray(0, 500), failure(422, 'WORKBOOK_BROKEN')],
    ['cut XML', workbook([simple.slice(0, -20)]), failure(422, 'WORKBOOK_BROKEN')],
    [
      'a missing string',
      workbook([sheet([[['t="s"', '<v>9</v>']]])]),
      failure(422, 'WORKBOOK_BROKEN'),
    ],
    [
      'an entity',
      workbook([`<!DOCTYPE a [<!ENTITY e "名称">]>${sheet([['&e;']])}`]),
      failure(422, 'WORKBOOK_BROKEN'),
    ],
    [
      'another zip',
      Buffer.from(zipSync({ 'a.txt': Buffer.from('a') })),
      failure(422, 'FILE_NOT_A_TABLE'),
    ],
    ['an empty sheet', workbook([sheet([])]), failure(422, 'FILE_EMPTY')],
    ['a far column', workbook([simple.replace('A3', 'XFD3')]), failure(413, 'TOO_MANY_COLUMNS')],
    ['endless nesting', workbook(['<a>'.repeat(200)]), failure(413, 'WORKBOOK_TOO_LARGE')],
    [
      'endless text',
      workbook([sheet([['a'.repeat(1_100_000)]])]),
      failure(413, 'WORKBOOK_TOO_LARGE'),
    ],
  ])('%s is refused with its cause', async (_, file, expected) => {
    await expect(read(file)).rejects.toMatchObject(expected);
  });

  test('a changed byte is noticed even where the XML stays valid', async () => {
    const file = workbook([simple], { level: 0 });
    file.write('海', file.indexOf('山'));
    await expect(read(file)).rejects.toMatchObject(failure(422, 'WORKBOOK_BROKEN'));
  });

  test('a zip bomb is refused, whatever size it declares', async () => {
    const file = workbook([' '.repeat(65 * 1024 * 1024)], { level: 1 });
    const declaredSizeAt = file.lastIndexOf('PK\x01\x02') + 24;
    file.writeUInt32LE(100, declaredSizeAt);
    await expect(read(file)).rejects.toMatchObject(failure(413, 'WORKBOOK_TOO_LARGE'));
  });

  test('damage anywhere gives a Failure or the same rows', async () => {
    const sound = workbook([simple]);
    await fc.assert(
      fc.asyncProperty(fc.nat(sound.length - 1), fc.nat(255), async (at, byte) => {
        const file = Buffer.from(sound);
        file[at] = byte;
        await read(file).then(
          ({ rows }) => expect(rows).toEqual(simpleRows),
          (error) => expect(error).toBeInstanceOf(Failure),
        );
      }),
      { seed: 119, numRuns: 300 },
    );
  });
});

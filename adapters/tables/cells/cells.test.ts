import fc from 'fast-check';
import {
  atCell,
  CellError,
  readCode,
  readDate,
  readFlag,
  readNumber,
  readPhone,
  readPosition,
  readTime,
} from '../index.ts';

function problemOf(read) {
  try {
    read();
  } catch (error) {
    if (error instanceof CellError) return error.problem;
    throw error;
  }
}

function reads(read, expected, texts) {
  test.each(texts)(`%s reads as ${expected}`, (text) => expect(read(text)).toBe(expected));
}

function refuses(read, code, texts) {
  test.each(texts)(`"%s" is reported as ${code}`, (text) =>
    expect(problemOf(() => read(text))?.code).toBe(code),
  );
}

describe('numbers', () => {
  reads(readNumber, 1075, ['1075', '1,075', '１，０７５', '+1075.0', '1.075E+3']);
  reads(readNumber, -0.5, ['-.5', '－０．５', '−0.5', '△0.5']);
  refuses(readNumber, 'NUMBER_AMBIGUOUS', ['35,68', '0,123', '1.234,5']);
  refuses(readNumber, 'NUMBER_INVALID', ['', '1 2', '0x10', 'Infinity', '1e999', '12床', '-']);
});

describe('flags', () => {
  reads(readFlag, true, ['○', '〇', '１', '有', 'TRUE', '✔\ufe0f']);
  reads(readFlag, false, ['×', 'Ｘ', '0', 'なし', 'FALSE', '－']);
  refuses(readFlag, 'FLAG_INVALID', ['', '△', '2', '未', '不可']);
});

describe('codes', () => {
  const read = (text) => readCode(text, 5);
  reads(read, '01101', ['01101', '1101', '１１０１', '1101.0', '1,101', '1.101E+03', "'01101"]);
  refuses(read, 'CODE_ROUNDED', ['1.11E+11', '1E+15', '1.1E+03']);
  refuses(read, 'CODE_INVALID', ['', '123456', '-1', '1.5', '1A']);
});

describe('phone numbers', () => {
  reads(readPhone, '0538000000', ['0538000000', '538000000', '538000000.0', '538,000,000']);
});

describe('dates', () => {
  reads(readDate, '2025-02-03', [
    '2025/2/3',
    '2025-02-03',
    '20250203',
    '20250203.0',
    '20,250,203',
    '2.0250203E7',
    '２０２５年２月３日（月）',
    '令和7年2月3日',
    '㋿7年 2月 3日',
    'R7.2.3',
    'R070203',
    '45691',
    '45691.75',
    '2025/2/3 9:05',
    '2025-02-03T09:05:00+09:00',
    '202502030905',
  ]);
  reads(readDate, '2019-05-01', ['令和元年5月1日', 'R1/5/1']);
  reads(readDate, '1989-01-07', ['昭和64年1月7日', 'S64.1.7']);
  refuses(readDate, 'DATE_AMBIGUOUS', ['01/02/2024', '25/2/3', '7年2月3日', '250203']);
  refuses(readDate, 'DATE_INVALID', [
    '',
    '2025',
    '2025/2/29',
    '2025/13/1',
    '2025/2/345',
    'R1.4.30',
    'R0.5.1',
    'S70.1.1',
    '9999/12/31',
    '2025-02-03T23:00:00Z',
  ]);

  test('every day of 令和 reads the same in each spelling', () => {
    fc.assert(
      fc.property(fc.nat(20_000), (offset) => {
        const iso = new Date(Date.UTC(2019, 4, 1 + offset)).toISOString().slice(0, 10);
        const [y, m, d] = iso.split('-').map(Number);
        const spellings = [
          `${y}/${m}/${d}`,
          iso.replaceAll('-', ''),
          `令和${y - 2018}年${m}月${d}日`,
          `R${y - 2018}.${m}.${d}`,
          `${43_586 + offset}`,
        ];
        for (const text of spellings) expect(readDate(text)).toBe(iso);
      }),
      { seed: 119, numRuns: 500 },
    );
  });

  test('any other text gives a real date or a CellError', () => {
    const pieces = fc.constantFrom('2024', '2', '29', '31', '0', '/', '.', '年', 'R', '元', ' ');
    fc.assert(
      fc.property(fc.string({ unit: pieces, maxLength: 7 }), (text) => {
        if (problemOf(() => readDate(text))) return;
        expect(new Date(readDate(text)).toISOString().slice(0, 10)).toBe(readDate(text));
      }),
      { seed: 119, numRuns: 3_000 },
    );
  });
});

describe('times', () => {
  reads(readTime, 32_700, [
    '9:05',
    '０９：０５：００',
    '0905',
    '905',
    '905.0',
    '202502030905.0',
    '090500',
    '9時5分',
    '午前9時05分',
    '0.378472222',
    '2025/2/3 9:05',
    '45691.378472222',
    '202502030905',
  ]);
  reads(readTime, 50_730, ['14:05:30', '14時5分30秒', '2:05:30 PM', '午後2:05:30']);
  reads(readTime, 86_400, ['24:00', '2400']);
  reads(readTime, 0, ['0:00', '0', '12:00 AM']);
  reads(readTime, 2_700, ['0045', '45', '3.125E-2']);
  refuses(readTime, 'TIME_AMBIGUOUS', ['1', '5', '9.05', '午前12時5分']);
  refuses(readTime, 'TIME_INVALID', [
    '',
    '25:61',
    '24:01',
    '0960',
    '2025/2/3',
    '9:05Z',
    '13:00 PM',
  ]);
});

describe('positions', () => {
  test.each([
    ['35.51', '139.25'],
    ['3.551E+01', '1.3925E+02'],
    ['３５．５１', '139.25°E'],
    [`35°30'36"`, `139°15'`],
    ['N35°30′36″', 'E139º15′00″'],
    ['北緯35度30分36秒', '東経139度15分0秒'],
    ['35 30.6', '139:15:00'],
  ])('%s, %s is read', (latitude, longitude) => {
    expect(readPosition(latitude, longitude)).toEqual({ latitude: 35.51, longitude: 139.25 });
  });

  test.each([
    [undefined, undefined],
    ['0.0', '0'],
    ['0E-01', '0.00E+00'],
    ['－', '－'],
  ])('%s, %s is unknown', (latitude, longitude) => {
    expect(readPosition(latitude, longitude)).toBeNull();
  });

  test.each([
    ['35.5', undefined, 'POSITION_INCOMPLETE'],
    ['0', '139.2', 'POSITION_INCOMPLETE'],
    ['139.2', '35.5', 'POSITION_SWAPPED'],
    ['51.5', '-0.1', 'POSITION_OUTSIDE_JAPAN'],
    ['35.5S', '139.2', 'POSITION_OUTSIDE_JAPAN'],
    ['35°60′', '139.2', 'POSITION_INVALID'],
    ['35.5°30′', '139.2', 'POSITION_INVALID'],
    ['35,5', '139,2', 'NUMBER_AMBIGUOUS'],
  ])('%s, %s is reported as %s', (latitude, longitude, code) => {
    expect(problemOf(() => readPosition(latitude, longitude))?.code).toBe(code);
  });
});

describe('messages', () => {
  const problem = problemOf(() => readTime('25:61'));

  test('name the row, the column and the value, and give an example', () => {
    expect(atCell(12, '現着時刻', problem)).toEqual({
      code: 'TIME_INVALID',
      text: {
        ja: '12行目「現着時刻」: "25:61" は時刻として読めません（例 14:05）',
        en: 'Row 12, column "現着時刻": "25:61" cannot be read as a time (for example 14:05)',
      },
    });
    expect(atCell(12, undefined, problem).text.en).toMatch(/^Row 12: "25:61"/);
  });

  test('shorten a long value without splitting a character', () => {
    expect(problemOf(() => readNumber('𠮷'.repeat(99))).text.en).toContain(`"${'𠮷'.repeat(40)}…"`);
  });
});

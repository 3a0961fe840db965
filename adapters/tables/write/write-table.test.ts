import { buffer } from 'node:stream/consumers';
import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { readTable, writeTable } from '../index.ts';

const FORMATS = ['xlsx', 'csv-utf-8', 'csv-cp932'];
const write = (rows, format) => writeTable({ name: '表', headers: ['番号', '値'], rows }, format);

async function readBack(values, format) {
  const file = await buffer(
    write(
      values.map((value, index) => [index, value]),
      format,
    ),
  );
  const layout = { columns: { n: ['番号'], value: ['値'] }, required: ['n'], maxRows: 1e5 };
  const read = [];
  for await (const { cells } of (await readTable(file, layout)).rows) read.push(cells.value);
  return read;
}

test.each(FORMATS)('any text comes back from %s as it was', async (format) => {
  const bits = [...'=+-@\'",;<&𠮷髙〜¥—あ0', '&#x41;', '&#x26;', '_x000D_', 'a\r\nb', 'a\tb'];
  const text = fc.string({ unit: fc.constantFrom(...bits), minLength: 1, maxLength: 6 });
  const texts = fc.sample(text, { seed: 1, numRuns: 4000 });
  expect(await readBack(texts, format)).toEqual(texts);
});

test.each([
  ['xlsx', ['2027-01-05 00:00:07', '2027-01-05', '09:05:00', '-1.5', undefined]],
  ['csv-cp932', ['2027/01/05 00:00:07', '2027/01/05', '09:05:00', '-1.5', undefined]],
])('%s has times in Japan time, numbers and blanks', async (format, expected) => {
  const cells = [new Date('2027-01-04T15:00:07Z'), { day: '2027-01-05' }, { seconds: 32_700 }];
  expect(await readBack([...cells, -1.5, null], format)).toEqual(expected);
});

test('text that looks like a formula is not one', async () => {
  const rows = [['=1+1', '@a']];
  expect((await buffer(write(rows, 'csv-utf-8'))).toString()).toBe(
    "\ufeff番号,値\r\n'=1+1,'@a\r\n",
  );
  const sheet = unzipSync(await buffer(write(rows, 'xlsx')))['xl/worksheets/sheet1.xml'];
  expect(strFromU8(sheet)).toContain('t="inlineStr"><is><t xml:space="preserve">=1+1</t>');
});

test.each(FORMATS)('%s takes rows only as its bytes are read', async (format) => {
  let taken = 0;
  function* endless() {
    for (;;) yield [taken++, '値'];
  }
  const file = write(endless(), format);
  for (let piece = 0; piece < 3; piece++) await file.next();
  await file.return();
  expect(taken).toBeLessThan(50_000);
});

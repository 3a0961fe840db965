import fc from 'fast-check';
import { readBirthDate, spokenDate } from './birth-date.ts';

const TODAY = '2027-01-05';
const read = (typed, era = null) => readBirthDate(typed, era, TODAY);

test.each([
  ['19500326', null, '1950-03-26', 76],
  ['19500326', '平成', '1950-03-26', 76],
  ['250326', '昭和', '1950-03-26', 76],
  ['２５０３２６', '昭和', '1950-03-26', 76],
  ['s25.3.26', '令和', '1950-03-26', 76],
  ['1950/3/26', null, '1950-03-26', 76],
  ['平成元年1月8日', null, '1989-01-08', 37],
  ['640107', '昭和', '1989-01-07', 37],
  ['310430', '平成', '2019-04-30', 7],
  ['010501', '令和', '2019-05-01', 7],
  ['151225', '大正', '1926-12-25', 100],
  ['011225', '昭和', '1926-12-25', 100],
  ['450730', '明治', '1912-07-30', 114],
  ['20000229', null, '2000-02-29', 26],
  ['20000105', null, '2000-01-05', 27],
  ['20000106', null, '2000-01-06', 26],
  ['090105', '令和', '2027-01-05', 0],
])('%s in %s is %s, aged %i', (typed, era, date, age) => {
  expect(read(typed, era)).toEqual({ date, age });
});

test.each([
  ['640108', '昭和', '昭和は昭和64年1月7日までです'],
  ['010107', '平成', '平成は平成元年1月8日からです'],
  ['310501', '平成', '平成は平成31年4月30日までです'],
  ['010430', '令和', '令和は令和元年5月1日からです'],
  ['011224', '昭和', '昭和は昭和元年12月25日からです'],
  ['000326', '昭和', '昭和は昭和元年12月25日からです'],
  ['19000229', null, '2月29日は'],
  ['19501301', null, '13月1日は'],
  ['090106', '令和', '未来'],
  ['18500326', null, '176歳'],
  ['195003261', null, '8桁'],
  ['S19500326', null, '8桁'],
])('%s in %s is refused: %s', (typed, era, problem) => {
  expect(read(typed, era).problem).toContain(problem);
  expect(read(typed, era).unfinished).toBeFalsy();
});

test('a blank is no date, and a Western date is no fault until its last digit', () => {
  expect(read(' ')).toBeNull();
  for (let length = 1; length < 8; length++)
    expect(read('20201011'.slice(0, length)).unfinished).toBe(true);
});

const seeded = { seed: 119, numRuns: 1000 };

test("any date reads alike in Western digits, in the era that Intl's calendar gives it, and as echoed", () => {
  const calendar = new Intl.DateTimeFormat('ja-JP-u-ca-japanese', {
    dateStyle: 'long',
    timeZone: 'UTC',
  });
  const days = fc.date({ min: new Date('1900-01-01'), max: new Date(TODAY), noInvalidDate: true });
  fc.assert(
    fc.property(days, (day) => {
      const date = day.toISOString().slice(0, 10);
      const spoken = calendar.format(day);
      const numbers = spoken.replace('元', '1').match(/\d+/g);
      const digits = numbers.map((part) => part.padStart(2, '0')).join('');
      expect(read(date.replaceAll('-', '')).date).toBe(date);
      expect(read(digits, spoken.slice(0, 2)).date).toBe(date);
      expect(read(spoken).date).toBe(date);
      expect(spokenDate(date)).toBe(`${spoken}（${day.getUTCFullYear()}年）`);
    }),
    seeded,
  );
});

test('whatever is typed gives a real past date or a reason', () => {
  const typed = fc.oneof(fc.stringMatching(/^[SHR]?[0-3./]{1,10}$/), fc.stringMatching(/^\d{6}$/));
  fc.assert(
    fc.property(typed, fc.constantFrom(null, '昭和', '令和'), (text, era) => {
      const { date, problem } = read(text, era);
      if (date) expect(date <= TODAY && new Date(date).toISOString().startsWith(date)).toBe(true);
      else expect(problem).toMatch(/。$/);
    }),
    seeded,
  );
});

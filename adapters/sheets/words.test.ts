import { day, minutesApart, time } from './words.ts';

test.each([
  ['1912-07-29', '明治45年7月29日（1912年）'],
  ['1926-12-24', '大正15年12月24日（1926年）'],
  ['1989-01-07', '昭和64年1月7日（1989年）'],
  ['1989-01-08', '平成元年1月8日（1989年）'],
  ['2019-04-30', '平成31年4月30日（2019年）'],
  ['2019-05-01', '令和元年5月1日（2019年）'],
])('%s is written %s', (date, written) => {
  expect(day(date)).toBe(written);
});

test('a time has its day in Japan, and no year', () => {
  expect(time('2026-12-31T15:05:00Z')).toBe('1/1 00:05');
});

test('the minutes between two times are those between the times as printed', () => {
  expect(minutesApart('2027-01-05T10:00:50+09:00', '2027-01-05T10:33:10+09:00')).toBe('33分');
  expect(minutesApart('2027-01-05T10:01:00+09:00', '2027-01-05T10:00:00+09:00')).toBe('');
  expect(minutesApart(null, '2027-01-05T10:00:00+09:00')).toBe('');
});

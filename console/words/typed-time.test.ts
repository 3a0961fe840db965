import { instantAt } from './typed-time.ts';

const utc = (time) => new Date(`${time}+09:00`).toISOString();

test('a typed time is taken on the nearer side of midnight', () => {
  expect(instantAt('23:58', utc('2027-01-05T00:03:00'))).toBe(utc('2027-01-04T23:58:00'));
  expect(instantAt('00:02', utc('2027-01-04T23:59:00'))).toBe(utc('2027-01-05T00:02:00'));
});

import { ageOn } from './age.ts';

test.each([
  ['2027-03-25', '1950-03-26', 76],
  ['2027-03-26', '1950-03-26', 77],
  ['2027-02-28', '2000-02-29', 26],
  ['2027-03-01', '2000-02-29', 27],
  ['2027-01-01', '2026-12-31', 0],
])('on %s, someone born on %s is %i', (day, birthDate, age) => {
  expect(ageOn(day, birthDate)).toBe(age);
});

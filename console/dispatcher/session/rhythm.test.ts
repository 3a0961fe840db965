import { beatsBetween } from './rhythm.ts';

test('half an hour has 3,300 beats, however unevenly it is cut up', () => {
  const cuts = [0, 0.2, 5, 5.01, 61.7, 900, 900, 1804.9];
  const beats = cuts.slice(1).flatMap((until, index) => beatsBetween(5, cuts[index], until));
  expect(new Set(beats).size).toBe(3300);
  expect(beats).toHaveLength(3300);
  expect(beats[2200]).toBeCloseTo(5 + 20 * 60, 9);
});

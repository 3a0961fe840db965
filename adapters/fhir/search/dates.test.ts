import fc from 'fast-check';
import { boundsOf, parseDateTest, passes, spanOf } from './dates.ts';

const seeded = { seed: 119, numRuns: 1000 };
const MINUTE = 60_000;
const instants = fc.integer({ min: Date.UTC(1900, 0, 1), max: Date.UTC(2100, 0, 1) });
// The lengths of 2027, 2027-01, 2027-01-05, and so on down to the millisecond.
const precisions = fc.constantFrom(4, 7, 10, 16, 19, 21, 23);

const wallClock = (instant, offset) => new Date(instant + offset * MINUTE).toISOString();
const inJapan = (instant, length) => wallClock(instant, 9 * 60).slice(0, length);

test('a value without an offset spans exactly the instants that Japan writes that way', () => {
  const spans = fc.property(instants, precisions, (instant, length) => {
    const text = inJapan(instant, length);
    const { start, end } = parseDateTest(text);
    const written = [start - 1, start, end - 1, end].map((each) => inJapan(each, length) === text);
    expect(written).toEqual([false, true, true, false]);
  });
  fc.assert(spans, seeded);
});

test('an instant reads the same under any offset', () => {
  const offsets = fc.integer({ min: -14 * 60, max: 14 * 60 });
  const reads = fc.property(instants, offsets, (instant, offset) => {
    const zone = (offset < 0 ? '-' : '+') + wallClock(0, Math.abs(offset)).slice(11, 16);
    const text = wallClock(instant, offset).replace('Z', zone);
    expect(parseDateTest(text)).toEqual({ prefix: 'eq', start: instant, end: instant + 1 });
  });
  fc.assert(reads, seeded);
});

test('each prefix compares as its text would, and the bounds for the database lose no match', () => {
  const distances = fc.tuple(fc.integer({ min: -9, max: 9 }), fc.nat(10));
  const compares = fc.property(
    instants,
    precisions,
    distances,
    (instant, length, [digit, power]) => {
      const target = instant + digit * 10 ** power;
      const [value, own] = [inJapan(instant, length), inJapan(target, length)];
      const [eq, gt, lt] = [own === value, own > value, own < value];
      const expected = { eq, ne: !eq, gt, lt, ge: !lt, le: !gt, sa: gt, eb: lt };
      for (const [prefix, matches] of Object.entries(expected)) {
        const dateTest = parseDateTest(prefix + value);
        const { start, end } = boundsOf(dateTest);
        expect([prefix, passes(dateTest, spanOf(wallClock(target, 0)))]).toEqual([prefix, matches]);
        if (matches) expect(start <= target && target < end).toBe(true);
      }
    },
  );
  fc.assert(compares, seeded);
});

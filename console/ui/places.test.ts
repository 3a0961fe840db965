import { displaces, keepPlaces } from './places.ts';

test('a newcomer goes last whatever its rank, and one who left keeps an empty place', () => {
  expect(keepPlaces(['a', 'b'], [{ id: 'urgent' }, { id: 'b' }])).toEqual([
    { id: 'a', item: undefined },
    { id: 'b', item: { id: 'b' } },
    { id: 'urgent', item: { id: 'urgent' } },
  ]);
});

const drawn = (rows, from = 0) => [...rows].map((row, index) => ({ row, top: from + 100 * index }));

test.each([
  ['ab', 'abc', false],
  ['ab', 'a', false],
  ['ab', 'b', true],
  ['ab', 'cab', true],
])('going from %s to %s displaces a row: %s', (shown, next, expected) => {
  expect(displaces(drawn(shown), drawn(next))).toBe(expected);
});

test('a banner that pushes the rows down displaces them, and rounding does not', () => {
  expect(displaces(drawn('ab'), drawn('ab', 60))).toBe(true);
  expect(displaces(drawn('ab'), drawn('ab', 0.5))).toBe(false);
});

import { displaces, keepPlaces } from './places.ts';

test('a newcomer goes last whatever its rank, and one who left keeps an empty place', () => {
  expect(keepPlaces(['a', 'b'], [{ id: 'urgent' }, { id: 'b' }])).toEqual([
    { id: 'a', item: undefined },
    { id: 'b', item: { id: 'b' } },
    { id: 'urgent', item: { id: 'urgent' } },
  ]);
});

test.each([
  ['ab', 'abc', false],
  ['ab', 'a', false],
  ['ab', 'b', true],
  ['ab', 'cab', true],
])('going from %s to %s displaces a row: %s', (shown, next, expected) => {
  expect(displaces([...shown], [...next])).toBe(expected);
});

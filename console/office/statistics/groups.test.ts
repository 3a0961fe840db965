import { groupsOf } from './groups.ts';

const period = { from: '2026-11-15', to: '2027-01-05' };
const gathered = (by, ...members) =>
  groupsOf(
    members.map(([group, size]) => ({ group, size })),
    by,
    period,
    ({ size }) => size,
  ).map(({ name, members }) => [name, members.length]);

test('a month without a transport keeps its place', () => {
  expect(gathered('MONTH', [{ month: '2026-11' }, 1], [{ month: '2027-01' }, 5])).toEqual([
    ['2026年11月', 1],
    ['2026年12月', 0],
    ['2027年1月', 1],
  ]);
});

test('hospitals come largest first, namesakes apart, and the unknown last', () => {
  const listed = (id) => ({ hospital: { id, name: '中央病院' } });
  expect(
    gathered(
      'HOSPITAL',
      [{}, 9],
      [listed('a'), 1],
      [{ hospitalName: '県外病院' }, 3],
      [listed('b'), 2],
      [listed('b'), 2],
    ),
  ).toEqual([
    ['中央病院', 2],
    ['県外病院', 1],
    ['中央病院', 1],
    ['不明', 1],
  ]);
});

test('crews of one name are told apart by their departments', () => {
  const crew = (name) => ({ crewName: '第1隊', fireDepartment: { id: name, name } });
  expect(gathered('CREW', [crew('東'), 2], [crew('西'), 1])).toEqual([
    ['第1隊（東）', 1],
    ['第1隊（西）', 1],
  ]);
  expect(gathered('CREW', [crew('東'), 2])).toEqual([['第1隊', 1]]);
});

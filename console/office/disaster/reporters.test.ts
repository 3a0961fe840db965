import { byUrgency, damageOf, patientsText } from './reporters.ts';

test('those who need help come first, and the silent before the unharmed', () => {
  const hospital = (name, support, severe?, isDisasterBase = null) => ({
    name,
    isDisasterBase,
    disasterStatus: { support, detailed: { toTransfer: { severe } } },
  });
  const hospitals = [
    hospital('unharmed', 'NOT_NEEDED'),
    hospital('silent', 'NOT_REPORTED'),
    hospital('silent base', 'NOT_REPORTED', null, true),
    hospital('damaged', 'NEEDED'),
    hospital('evacuating', 'NEEDED', 4),
  ];
  expect(hospitals.sort(byUrgency).map(({ name }) => name)).toEqual([
    'evacuating',
    'damaged',
    'silent base',
    'silent',
    'unharmed',
  ]);
});

test('damage is named once, and not from a detailed report that a later urgent one overtook', () => {
  const urgent = { reportedAt: '2027-01-05T10:00:00+09:00', noWater: true, noPower: false };
  const detailed = { ...urgent, theatreCollapse: true };
  expect(damageOf({ urgent, detailed })).toEqual(['断水', '倒壊・そのおそれ']);
  expect(
    damageOf({ urgent, detailed: { ...detailed, reportedAt: '2027-01-05T09:00:00+09:00' } }),
  ).toEqual(['断水']);
});

test('a count that was not given is not a zero', () => {
  expect(patientsText({ severe: 0, moderate: null })).toBe('重症 0・中等症 不明');
  expect(patientsText({ severe: null, moderate: null })).toBeUndefined();
});

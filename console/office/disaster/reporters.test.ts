import { byUrgency, marksOf, patientsText } from './reporters.ts';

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

test('a report that the hospital did not enter itself is marked, once', () => {
  const status = (urgent, detailed) => ({
    urgent: { source: urgent },
    detailed: { source: detailed },
  });
  expect(marksOf(status('PREFECTURE', 'PREFECTURE'))).toEqual(['代行入力']);
  expect(marksOf(status('HOSPITAL', 'IMPORT'))).toEqual(['ファイル取込']);
  expect(marksOf(status('HOSPITAL', null))).toEqual([]);
});

test('a count that was not given is not a zero', () => {
  expect(patientsText({ severe: 0, moderate: null })).toBe('重症 0・中等症 不明');
  expect(patientsText({ severe: null, moderate: null })).toBeUndefined();
});

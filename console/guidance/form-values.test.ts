import { changesOf } from './form-values.ts';

test('a correction holds only what was changed', () => {
  const shown = {
    calledAt: '2027-01-05T10:00:07.250+09:00',
    topics: ['CPR', 'CHOKING'],
    age: 70,
    town: '架空町',
  };
  const entered = {
    calledAt: '2027-01-05T10:00:07+09:00',
    startedAt: '2027-01-05T10:01:00+09:00',
    topics: ['CHOKING', 'CPR'],
    age: 71,
    town: null,
    remarks: null,
  };
  expect(changesOf(shown, entered)).toEqual({
    startedAt: '2027-01-05T10:01:00+09:00',
    age: 71,
    town: null,
  });
});

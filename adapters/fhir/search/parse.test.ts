import fc from 'fast-check';
import { Failure } from '../../../platform/problems.ts';
import { parseDateTest, passes, spanOf } from './dates.ts';
import { parseSearch } from './parse.ts';

test.each([
  ['2027', '2026-12-31T15:00:00.000Z', '2027-12-31T15:00:00.000Z'],
  ['2028-02', '2028-01-31T15:00:00.000Z', '2028-02-29T15:00:00.000Z'],
  ['2027-01-05', '2027-01-04T15:00:00.000Z', '2027-01-05T15:00:00.000Z'],
  ['2027-01-05T10:00', '2027-01-05T01:00:00.000Z', '2027-01-05T01:01:00.000Z'],
  ['2027-01-05T10:00:00 09:00', '2027-01-05T01:00:00.000Z', '2027-01-05T01:00:01.000Z'],
  ['2027-01-05T10:00:00.5-0530', '2027-01-05T15:30:00.500Z', '2027-01-05T15:30:00.600Z'],
  ['2027-01-05T10:00:00.1234567Z', '2027-01-05T10:00:00.123Z', '2027-01-05T10:00:00.124Z'],
])('%s runs from %s to %s', (text, start, end) => {
  expect(parseDateTest(text)).toEqual({
    prefix: 'eq',
    start: Date.parse(start),
    end: Date.parse(end),
  });
});

test.each(['2027-02-30', '2027-13', '2027-01-05T24:00', '05/01/2027', 'xx2027', ''])(
  '"%s" is no date',
  (text) => {
    expect(parseDateTest(text)).toBeUndefined();
  },
);

test('a period that is still open is after a day, and not within it', () => {
  const open = spanOf({ start: '2027-01-05T10:00:00+09:00' });
  const passing = ['eq', 'ne', 'gt', 'lt', 'ge', 'le', 'sa', 'eb'].filter((prefix) =>
    passes(parseDateTest(`${prefix}2027-01-05`), open),
  );
  expect(passing).toEqual(['ne', 'gt', 'ge']);
});

test('any parameters are parsed, or refused in words', () => {
  const names = [
    '_id',
    '_lastUpdated',
    'date',
    'code',
    'patient',
    '_sort',
    '_count',
    '_cursor',
    '_include',
    '_revinclude',
    'constructor',
  ];
  const key = fc.tuple(
    fc.constantFrom(...names),
    fc.constantFrom('', '', ':not', ':missing', ':Patient', '.identifier', ':iterate'),
  );
  const value = fc.oneof(
    fc.string(),
    fc.constantFrom('*', 'a|b', '\\', ',', 'gt2027', 'true', 'W10', 'bnVsbA', '-date'),
  );
  const survives = (pairs) => {
    try {
      const { criteria } = parseSearch(
        'Observation',
        pairs.map(([parts, text]) => [parts.join(''), text]),
        false,
      );
      return criteria.every(
        ({ test: holds }) =>
          typeof holds({ resourceType: 'Observation', id: 'x', code: {} }, []) === 'boolean',
      );
    } catch (error) {
      return error instanceof Failure;
    }
  };
  expect(
    fc.check(fc.property(fc.array(fc.tuple(key, value), { maxLength: 3 }), survives), {
      seed: 119,
      numRuns: 5000,
    }).counterexample,
  ).toBeNull();
});

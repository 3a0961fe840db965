import { comparable } from './index.ts';

test.each([
  ['ＮＴＴ　病院', 'ntt病院'],
  ['署所ｺｰﾄﾞ', '署所コード'],
  ['1－2‐3−4ー5', '1-2-3-4-5'],
  ['三次\r\n救\u200b急', '三次救急'],
  ['辻\u{e0100}病院', '辻病院'],
])('%s compares equal to %s', (one, other) => {
  expect(comparable(one)).toBe(comparable(other));
});

test('different characters stay different', () => {
  expect(comparable('第一病院')).not.toBe(comparable('第ー病院'));
});

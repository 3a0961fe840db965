import { withoutIdentity } from './anonymous.ts';

const identity = { name: '架空　太郎', nameKana: 'カクウ タロウ', birthDate: '1950-03-26' };

test.each([
  ['架空太郎さん、胸痛', '〇〇さん、胸痛'],
  ['妻が太郎の異変に気づいた', '妻が〇〇の異変に気づいた'],
  ['かくうさん ﾀﾛｳ', '〇〇さん 〇〇'],
  ['昭和25年3月26日生、1950/03/26、19500326、S25.3.26', '〇〇生、〇〇、〇〇、〇〇'],
  ['林さん、3月26日生(03/26/1950)。娘さんが通報', '〇〇さん、〇〇生(〇〇)。娘さんが通報'],
  ['3月2日から腹痛、血圧126', '3月2日から腹痛、血圧126'],
])('%s becomes %s', (text, masked) => {
  expect(withoutIdentity(text, identity)).toBe(masked);
});

test('a name without a space is masked by its ends, and its punctuation is only text', () => {
  const unknown = { nameKana: null, birthDate: null };
  expect(withoutIdentity('見本さんが転倒', { ...unknown, name: '見本花子' })).toBe(
    '〇〇さんが転倒',
  );
  expect(withoutIdentity('頭痛 (a+', { ...unknown, name: '(A+ .*' })).toBe('頭痛 〇〇');
});

import { hashPassword, isPasswordOf, weaknessOf } from './hash.ts';

test('a password is the same in full and half width, and is salted', async () => {
  const hash = await hashPassword('ｶﾞｲﾗｲ　ｎｉｇｈｔ７');
  expect(await isPasswordOf(hash, 'ガイライ night7')).toBe(true);
  expect(await isPasswordOf(hash, 'ガイライ Night7')).toBe(false);
  expect(await hashPassword('ガイライ night7')).not.toBe(hash);
});

test.each([
  ['abcdefghi', 'PASSWORD_LENGTH'],
  ['𠮷野家で朝ごはんだ', 'PASSWORD_LENGTH'],
  ['abcdefgh'.repeat(16) + 'i', 'PASSWORD_LENGTH'],
  ['abababababab', 'PASSWORD_GUESSABLE'],
  ['０９０１２３４５６７８', 'PASSWORD_GUESSABLE'],
  ['Night.Nurse', 'PASSWORD_GUESSABLE'],
  ['night.nurse@example.invalid', 'PASSWORD_GUESSABLE'],
  ['よるのびょうとうしずか', undefined],
  ['abcdefgh'.repeat(16), undefined],
])('%s: %s', (password, code) => {
  expect(weaknessOf(password, 'night.nurse@example.invalid')?.code).toBe(code);
});

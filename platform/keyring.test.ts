import { Keyring } from './keyring.ts';

const keyring = new Keyring([Buffer.alloc(32, 1)]);

test('the same value is never sealed the same way twice', () => {
  const [first, second] = [keyring.sealJson('架空', 'here'), keyring.sealJson('架空', 'here')];
  expect(first.equals(second)).toBe(false);
  expect([keyring.openJson(first, 'here'), keyring.openJson(second, 'here')]).toEqual([
    '架空',
    '架空',
  ]);
});

test('a value does not open in another place, under another key, or once altered', () => {
  const sealed = keyring.sealJson('架空', 'here');
  expect(() => keyring.open(sealed, 'there')).toThrow('authenticate');
  expect(() => new Keyring([Buffer.alloc(32, 2)]).open(sealed, 'here')).toThrow(
    'not in the keyring',
  );
  sealed[25] ^= 1;
  expect(() => keyring.open(sealed, 'here')).toThrow('authenticate');
  sealed[0] = 2;
  expect(() => keyring.open(sealed, 'here')).toThrow('unknown format');
});

import { correctionOf, readDetails, toggleWord } from './details.ts';

const areas = [{ code: '2208', name: '西部' }];
const read = (details) => readDetails({ areas, ...details }, '2027-01-05');

test.each([
  ['', '胸痛', '胸痛'],
  ['胸痛', '胸痛', ''],
  ['胸痛', '発熱', '胸痛、発熱'],
  ['胸痛、発熱', '胸痛', '発熱'],
  ['胸痛、発熱', '発熱', '胸痛'],
  ['朝から。', '発熱', '朝から。発熱'],
  ['胸痛なし', '胸痛', '胸痛なし、胸痛'],
  ['胸痛、発熱\n38度', '発熱', '胸痛、38度'],
])('a chip turns %j by %s into %j', (text, word, result) => {
  expect(toggleWord(text, word)).toBe(result);
});

test('a birth date outranks the estimate, and a faulty one is left out', () => {
  expect(read({ birth: '19500326', estimatedAge: '60' }).age).toBe(76);
  const { input, age, problems } = read({ birth: '1950', estimatedAge: '６０' });
  expect([input.identity.birthDate, age]).toEqual([null, 60]);
  expect(problems.map(({ field }) => field)).toEqual([['identity', 'birthDate']]);
});

test('a correction holds only what changed, and null for what was cleared', () => {
  const before = { name: '架空 太郎', birth: '19500326', complaint: '胸痛', triage: 'RED' };
  const after = { ...before, name: '架空 次郎', complaint: ' ' };
  expect(correctionOf(read(before).input, read(after).input)).toEqual({
    identity: { name: '架空 次郎' },
    complaint: null,
  });
});

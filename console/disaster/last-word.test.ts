import { lastWord, updatesBetween } from './last-word.ts';

const power = { path: 'noPower', label: '停電', kind: 'flag' } as const;
const note = { path: 'note', label: 'その他', kind: 'text' } as const;
const urgent = { reportedAt: '2027-01-05T10:00:00+09:00', noPower: false, note: '緊急' };
const later = '2027-01-05T10:30:00+09:00';

test('a flag of both reports starts from the newer answer, and text from its own report', () => {
  const reports = { urgent, detailed: { reportedAt: later, noPower: true, note: '詳細' } };
  expect([lastWord(reports, 'urgent', power), lastWord(reports, 'urgent', note)]).toEqual([
    true,
    '緊急',
  ]);
  for (const kind of ['urgent', 'detailed'] as const)
    expect(lastWord({ urgent, detailed: { reportedAt: later } }, kind, power)).toBe(false);
});

test('a newer report of the other kind updates a form only where both ask', () => {
  const before = { urgent, detailed: null };
  const after = { urgent, detailed: { reportedAt: later, noPower: true, noFood: true } };
  expect(updatesBetween(before, after, 'urgent')).toMatchObject([
    { item: { path: 'noPower' }, before: false, after: true },
  ]);
});

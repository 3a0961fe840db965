import { statusOf } from './patient.ts';

const AT = '2026-04-01T01:00:00Z';

test.each([
  ['COORDINATING', null, null, '搬送先調整中'],
  ['COORDINATING', AT, AT, '引継済み（搬送先の記録なし）'],
  ['COORDINATING', AT, null, '期限切れで終了（搬送先の記録なし）'],
  ['CONFIRMED', AT, AT, '搬送先確定'],
  ['CANCELLED', AT, null, '搬送取消'],
] as const)('%s, closed at %s and handed over at %s, reads %s', (status, closedAt, at, words) => {
  expect(statusOf({ status, closedAt, timeline: { handedOverAt: at } })).toBe(words);
});

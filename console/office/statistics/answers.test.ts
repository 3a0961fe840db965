import { sumAnswers } from './answers.ts';

test('the rate of several hospitals weighs each answer alike, and leaves unanswered calls out', () => {
  const total = sumAnswers([
    { accepted: 1, declined: 1, unanswered: 4, declineReasons: [{ reason: null, count: 1 }] },
    { accepted: 6, declined: 2, unanswered: 0, declineReasons: [{ reason: 'NO_BEDS', count: 2 }] },
  ]);
  expect(total).toEqual({
    accepted: 7,
    declined: 3,
    unanswered: 4,
    rate: 70,
    reasons: [
      { name: 'ベッド満床', count: 2 },
      { name: '理由の記録なし', count: 1 },
    ],
  });
});

test('without an answer there is no rate', () => {
  expect(
    sumAnswers([{ accepted: 0, declined: 0, unanswered: 2, declineReasons: [] }]).rate,
  ).toBeNull();
});

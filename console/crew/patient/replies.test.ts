import { repliesOf } from './replies.ts';

const at = (minute) => `2027-01-05T10:0${minute}:00+09:00`;
const hospital = { id: 'near', name: '架空市民病院' };
const answer = (decision, minute) => ({ hospital, decision, answeredAt: at(minute) });
const call = (result, minute) => ({ hospital, result, startedAt: at(minute) });

test.each([
  ['a refusal by phone', [], [call('DECLINED', 1)], 'DECLINE'],
  ['a call after an answer', [answer('ACCEPT', 1)], [call('DECLINED', 2)], 'DECLINE'],
  ['an answer after a call', [answer('ACCEPT', 2)], [call('DECLINED', 1)], 'ACCEPT'],
  ['a second call', [], [call('DECLINED', 1), call('ACCEPTED', 2)], 'ACCEPT'],
  ['a yes that has lapsed', [], [{ ...call('ACCEPTED', 1), lapsed: true }], null],
  ['a call that nobody took', [], [call('DECLINED', 1), call('NO_ANSWER', 2)], 'DECLINE'],
])('a hospital counts once, by its last word: %s', (_, answers, enquiries, says) => {
  expect(repliesOf({ answers, enquiries })).toMatchObject([{ says }]);
});

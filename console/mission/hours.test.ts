import { standingOf } from './hours.ts';

const at = (time) => `2027-01-05T${time}+09:00`;

test.each([
  ['08:29:59', '受付開始前'],
  ['08:30:00', '受付中'],
  ['15:50:00', '受付中 あと10分'],
  ['16:00:59', '受付中 あと0分'],
  ['16:01:00', '受付終了'],
])('at %s, a window from 08:30 to 16:00 reads %s', (time, word) => {
  const window = { opensAt: at('08:30:00'), lastRequestAt: at('16:00:00') };
  expect(standingOf(window, new Date(at(time)))[0]).toBe(word);
});

import { stillTrue } from './notices.ts';

test.each([
  ['INCOMING 1, REDIRECTED 1', 'INCOMING 1'],
  ['REDIRECTED 1, INCOMING 1', 'REDIRECTED 1, INCOMING 1'],
  ['INCOMING 2, CANCELLED 1', 'INCOMING 2, CANCELLED 1'],
  [
    'PLACED_ELSEWHERE 1, SEARCHING_AGAIN 1, PLACED_ELSEWHERE 1',
    'PLACED_ELSEWHERE 1, SEARCHING_AGAIN 1',
  ],
])('of %s, newest first, %s still hold', (given, left) => {
  const notices = (text) =>
    text
      .split(', ')
      .map((each) => each.split(' '))
      .map(([kind, patientNumber]) => ({ kind, patientNumber }));
  expect(stillTrue(notices(given))).toEqual(notices(left));
});

import { stepsAhead } from './course.ts';

const ahead = (status, more = {}) =>
  stepsAhead({
    kind: 'SCENE',
    task: null,
    destination: null,
    times: { endedAt: null },
    status,
    ...more,
  }).join(' ');

test('the doctor chooses a hospital before leaving, and again once an abort has taken the way there', () => {
  expect(ahead('TREATING')).toBe('CHOOSE_HOSPITAL DEPART ARRIVE HAND_OVER RETURN');
  expect(ahead('TREATING', { destination: { transport: 'AIR' } })).toMatch(/^DEPART/);
  expect(ahead('TREATING', { destination: { transport: null } })).toMatch(/^CHOOSE_HOSPITAL/);
});

test('a mission that is called off in the air still has to come home', () => {
  expect(ahead('CANCELLED')).toBe('RETURN');
  expect(ahead('CANCELLED', { times: { endedAt: '2027-01-05T10:00:00+09:00' } })).toBe('');
});

test('a disaster task without a patient goes to no hospital, and a survey does not land', () => {
  expect(ahead('ACCEPTED', { kind: 'DISASTER', task: 'SUPPLIES' })).toBe(
    'TAKE_OFF LAND RELEASE RETURN',
  );
  expect(ahead('OUTBOUND', { kind: 'DISASTER', task: 'RECONNAISSANCE' })).toBe('RELEASE RETURN');
});

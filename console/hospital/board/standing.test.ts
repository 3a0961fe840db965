import { inBoardOrder, isWaiting, newsOf, standingOf } from './standing.ts';

const own = { id: 'own', area: { code: '2208' } };
const patient = (fields = {}) => ({
  id: 'id',
  number: '',
  status: 'COORDINATING',
  registeredAt: '2027-01-05T10:00:00+09:00',
  stale: false,
  triage: null,
  cardiacArrest: false,
  areas: [{ code: '2208' }],
  askedHospitals: [],
  ownAnswer: null,
  ...fields,
});
const yes = { decision: 'ACCEPT', lapsed: false };
const here = { destination: { id: 'own' } };

test.each([
  [{}, 'unanswered', true],
  [{ stale: true }, 'unanswered', false],
  [{ ownAnswer: yes }, 'answered', false],
  [{ ownAnswer: { ...yes, lapsed: true } }, 'unanswered', true],
  [{ areas: [], askedHospitals: [{ id: 'own' }] }, 'unanswered', true],
  [{ areas: null, askedHospitals: null }, 'unanswered', true],
  [{ areas: [{ code: '2207' }] }, 'sent', false],
  [{ status: 'DESTINATION_RECORDED', ownAnswer: yes, ...here }, 'incoming', true],
  [{ status: 'CONFIRMED', ...here }, 'confirmed', false],
  [{ status: 'CONFIRMED', destination: { id: 'other' } }, 'sent', false],
  [{ status: 'DESTINATION_RECORDED', unlistedDestination: '架空医院' }, 'sent', false],
  [{ closedAt: '2027-01-05T10:30:00+09:00' }, 'unclaimed', false],
  [{ status: 'CANCELLED' }, 'sent', false],
])('%j is %s, and waiting is %s', (fields, standing, waiting) => {
  expect([standingOf(patient(fields), own), isWaiting(patient(fields), own)]).toEqual([
    standing,
    waiting,
  ]);
});

test('the board begins with those who wait for the hospital, gravest and then earliest', () => {
  const expected = [
    { status: 'DESTINATION_RECORDED', triage: 'GREEN', ...here },
    { cardiacArrest: true, registeredAt: '2027-01-05T09:00:00+09:00' },
    { triage: 'RED' },
    { triage: 'YELLOW' },
    {},
    { triage: 'GREEN' },
    { triage: 'BLACK', cardiacArrest: true },
    { triage: 'RED', ownAnswer: yes },
    { status: 'CONFIRMED', triage: 'RED', ...here },
    { triage: 'RED', stale: true },
  ].map(patient);
  expect(inBoardOrder([...expected.toReversed(), patient({ areas: [] })], own)).toEqual(expected);
});

test('turning red or losing the pulse is news, and turning yellow is not', () => {
  expect(newsOf(patient({ triage: 'RED' }))).not.toBe(newsOf(patient()));
  expect(newsOf(patient({ latestVitals: { pulse: 0 } }))).not.toBe(newsOf(patient()));
  expect(newsOf(patient({ triage: 'YELLOW' }))).toBe(newsOf(patient()));
});

import fc from 'fast-check';
import { HOUR, plus } from '../../../platform/clock.ts';
import { availabilityOf } from '../capacity/availability.ts';
import { DEFAULT_WEIGHTS } from './factors.ts';
import { kilometresBetween } from '../../../platform/japan.ts';
import { needsOf } from './needs.ts';
import { rank } from './ranking.ts';

const now = new Date('2027-01-05T10:00:00+09:00');
const later = plus(now, 8 * HOUR);
const PATIENT = {
  needs: [],
  age: 60,
  cardiacArrest: false,
  complaint: null,
  severity: null,
  triage: null,
  located: true,
};
const HOSPITAL = {
  isMember: true,
  isAsked: true,
  isFamily: false,
  distanceKm: 0,
  emergencyLevel: null,
  departments: null,
  capabilities: null,
  beds: [],
  diversions: [],
  duties: [],
  load: { transports: 0, onTheWay: 0, declines: 0 },
  answer: null,
  damage: 'NONE',
};
const count = (free, hoursOld = 0, kind = 'GENERAL') => ({
  kind,
  free,
  reportedAt: plus(now, -hoursOld * HOUR),
});
const closed = (department = null) => ({ diversions: [{ department, until: later }] });
const duty = (department) => ({ duties: [{ department, endsAt: later }] });

function ranked(hospitals, patient = {}, weights = {}) {
  const standings = Object.entries(hospitals).map(([hospital, facts]) => ({
    ...HOSPITAL,
    ...facts,
    hospital,
  }));
  return rank({ ...PATIENT, ...patient }, standings, { ...DEFAULT_WEIGHTS, ...weights }, now);
}
const order = (...given) => ranked(...given).map(({ hospital }) => hospital);
const inferred = (signs) => needsOf({ ...PATIENT, ...signs }).map(({ capability }) => capability);

test.each([
  ['FAMILY_HOSPITAL', { isFamily: true }, {}, 25, true],
  ['CAPABLE', { capabilities: ['STROKE'] }, { needs: ['STROKE'] }, 30, true],
  ['NOT_CAPABLE', { capabilities: [] }, { needs: ['STROKE'] }, -30, false],
  ['NOT_CAPABLE', { capabilities: [] }, { complaint: '胸痛' }, -30, true],
  ['NOT_CAPABLE', { capabilities: [], answer: 'ACCEPT' }, { needs: ['STROKE'] }, 70, true],
  ['CAPABILITY_UNKNOWN', {}, { needs: ['STROKE'] }, 0, true],
  ['LEVEL_SUITS', { emergencyLevel: 'TERTIARY' }, { triage: 'RED', severity: 'MILD' }, 20, true],
  ['LEVEL_TOO_LOW', { emergencyLevel: 'PRIMARY' }, { severity: 'MODERATE' }, -20, true],
  ['LEVEL_RESERVED', { emergencyLevel: 'TERTIARY' }, { triage: 'GREEN' }, -10, true],
  ['DISTANCE', { distanceKm: 12.34 }, {}, -12.3, true],
  ['DISTANCE', { distanceKm: 400 }, {}, -60, true],
  ['HOSPITAL_POSITION_UNKNOWN', { distanceKm: null }, {}, -15, true],
  ['SCENE_POSITION_UNKNOWN', { distanceKm: null }, { located: false }, 0, true],
  ['ON_DUTY', duty(null), {}, 20, true],
  ['ON_DUTY', duty('SURGERY'), {}, 10, true],
  ['ON_DUTY', duty('PAEDIATRICS'), { age: 3 }, 20, true],
  ['BEDS_UNKNOWN', duty('PAEDIATRICS'), {}, 0, true],
  ['BEDS_FREE', { beds: [count(2, 11)] }, {}, 10, true],
  ['BEDS_STALE', { beds: [count(2, 12)] }, {}, 0, true],
  ['BEDS_STALE', { beds: [count(0, 12)] }, {}, 0, true],
  ['BEDS_FULL', { beds: [count(0)] }, {}, -10, false],
  ['BEDS_FULL', { beds: [count(0)] }, { severity: 'MILD' }, -10, true],
  ['RECENT_LOAD', { load: { transports: 2, onTheWay: 1, declines: 1 } }, {}, -12, true],
  ['RECENT_LOAD', { load: { transports: 40, onTheWay: 0, declines: 0 } }, {}, -15, true],
  ['ACCEPTED', { answer: 'ACCEPT' }, {}, 100, true],
  ['DECLINED', { answer: 'DECLINE' }, {}, 0, false],
  ['DAMAGE_NOT_REPORTED', { damage: 'NOT_REPORTED' }, {}, -20, true],
  ['NEEDS_SUPPORT', { damage: 'NEEDS_SUPPORT' }, {}, -40, true],
  ['CANNOT_RECEIVE', { damage: 'CANNOT_RECEIVE' }, {}, 0, false],
  ['NOT_MEMBER', { isMember: false }, {}, -50, true],
  ['NOT_ASKED', { isAsked: false }, {}, 0, true],
  ['DIVERTING', { ...closed(), answer: 'ACCEPT' }, {}, 100, false],
  ['DEPARTMENT_DIVERTING', closed('PAEDIATRICS'), { age: 3 }, 0, false],
  ['DEPARTMENT_DIVERTING', closed('PAEDIATRICS'), {}, 0, true],
  ['DEPARTMENT_DIVERTING', closed('NEUROSURGERY'), { needs: ['STROKE'] }, 0, false],
  [
    'DEPARTMENT_DIVERTING',
    { ...closed('NEUROSURGERY'), departments: ['NEUROLOGY'] },
    { needs: ['STROKE'] },
    0,
    true,
  ],
])(
  '%s is the reason for %j and the patient %j, who score %d',
  (code, hospital, patient, score, available) => {
    const [candidate] = ranked({ hospital }, patient);
    expect(candidate).toMatchObject({ score, available });
    expect(candidate.reasons.map((reason) => reason.code)).toContain(code);
  },
);

test('a capable hospital 20 km away beats the next door one, until the region weighs distance more', () => {
  const hospitals = {
    near: { distanceKm: 1 },
    capable: { distanceKm: 20, capabilities: ['CARDIAC'] },
  };
  expect(order(hospitals, { complaint: '胸痛' })).toEqual(['capable', 'near']);
  expect(order(hospitals, { complaint: '胸痛' }, { distance: 60 })).toEqual(['near', 'capable']);
});

test('whatever the weights, the unavailable are last, and the closed last of all', () => {
  const weights = fc.record(
    Object.fromEntries(
      Object.keys(DEFAULT_WEIGHTS).map((name) => [name, fc.integer({ min: 0, max: 100 })]),
    ),
  );
  const hospitals = {
    diverting: { ...closed(), isFamily: true, answer: 'ACCEPT' },
    declined: { answer: 'DECLINE', isFamily: true },
    poor: { distanceKm: 90, isMember: false, damage: 'NEEDS_SUPPORT' },
  };
  fc.assert(
    fc.property(weights, (each) => order(hospitals, {}, each).join() === 'poor,declined,diverting'),
    { seed: 119 },
  );
});

test('a reason says that a need was inferred, and from what', () => {
  const [{ reasons }] = ranked({ one: { capabilities: ['CARDIAC'] } }, { complaint: '朝から胸痛' });
  expect(reasons[0].text).toEqual({
    ja: '急性心疾患（主訴の「胸痛」から推定）に対応しています。',
    en: 'Gives cardiac care (inferred from "胸痛" in the complaint).',
  });
});

test('age and cardiac arrest imply needs', () => {
  expect([0, 14, 15, null].map((age) => inferred({ age }))).toEqual([
    ['PAEDIATRIC'],
    ['PAEDIATRIC'],
    [],
    [],
  ]);
  expect(inferred({ cardiacArrest: true })).toEqual(['RESUSCITATION']);
});

test.each([
  ['胸痛、冷汗', 'CARDIAC'],
  ['胸痛あり、吐血なし', 'CARDIAC'],
  ['胸痛・嘔気あり発熱なし', 'CARDIAC'],
  ['胸痛がおさまらない', 'CARDIAC'],
  ['昨日は胸痛なし。今朝から胸痛', 'CARDIAC'],
  ['心筋梗塞は否定できない', 'CARDIAC'],
  ['ろれつが回らない', 'STROKE'],
  ['ＣＰＡ', 'RESUSCITATION'],
  ['心停止 無呼吸', 'RESUSCITATION'],
  ['妊娠38週、破水なし', 'OBSTETRIC'],
])('the complaint %s implies %s', (complaint, need) => {
  expect(inferred({ complaint })).toEqual([need]);
});

test.each([
  '胸痛なし',
  '胸痛は無い',
  '胸痛（－）',
  '胸痛 なし',
  '胸痛の訴えなし',
  '胸痛を認めず',
  '胸痛・呼吸苦なし',
  '胸が痛くない',
  '胸の痛みはありません',
  '妊娠の可能性なし',
  '妊娠していない',
  '脳梗塞の既往',
  '食中毒',
  'CPAP使用中',
  '転倒',
])('the complaint %s implies nothing', (complaint) => {
  expect(inferred({ complaint })).toEqual([]);
});

test('a fresh 0 beside a stale count is unknown, and disaster damage overrides free beds', () => {
  const state = { beds: [count(0), count(3, 12, 'ISOLATION')], diversions: [], damage: 'NONE' };
  expect(availabilityOf(state, now)).toBe('UNKNOWN');
  expect(availabilityOf({ ...state, beds: [count(3)], damage: 'CANNOT_RECEIVE' }, now)).toBe(
    'CANNOT_RECEIVE',
  );
});

test('Tokyo station is 403 km from Osaka station', () => {
  const tokyo = { latitude: 35.6812, longitude: 139.7671 };
  expect(kilometresBetween(tokyo, { latitude: 34.7025, longitude: 135.4959 })).toBeCloseTo(403, 0);
});

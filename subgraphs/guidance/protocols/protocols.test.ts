import { createHash } from 'node:crypto';
import { checkedDefinition } from './definition.ts';
import { route } from './route.ts';
import { SHIPPED } from './shipped/index.ts';
import { follow, goTo } from './walk.ts';

const [akita, nishinomiya] = SHIPPED.map(({ definition }) => definition);

function walk(definition, answers) {
  const given = answers.split(' ').map((pair) => pair.split('='));
  return route(
    definition,
    given.map(([question, answer]) => ({ question, answer })),
    given[0][0] === 'call-type',
  );
}

const COLLAPSED = 'situation=collapsed';
const SILENT = `${COLLAPSED} responsive=no`;

test.each([
  ['1a', 'call-type=ambulance', 'address', null, ''],
  ['1b', 'call-type=other', 'out-of-scope', null, ''],
  ['2', 'call-type=ambulance address=given', 'situation', null, ''],
  ['3a', 'situation=arrest-keyword', 'cpr-prepare', 'CPR', 'AMBULANCE DOCTOR_CAR'],
  ['3b', COLLAPSED, 'responsive', null, ''],
  ['3c', 'situation=choking', 'choking-response', 'CHOKING', 'AMBULANCE DOCTOR_CAR'],
  ['3d', 'situation=responsive', 'details', null, 'AMBULANCE'],
  ['4a', `${COLLAPSED} responsive=yes`, 'details', null, 'AMBULANCE'],
  ['4b', SILENT, 'breathing', null, 'MORE_DISPATCHERS DOCTOR_CAR'],
  ['4c', `${COLLAPSED} responsive=unknown`, 'breathing', null, 'DOCTOR_CAR'],
  ['5a', `${SILENT} breathing=yes`, 'details', null, 'MORE_DISPATCHERS DOCTOR_CAR AMBULANCE'],
  ['5b', `${SILENT} breathing=no`, 'cpr-prepare', 'CPR', 'MORE_DISPATCHERS DOCTOR_CAR AMBULANCE'],
  ['5c', `${SILENT} breathing=unknown`, 'details', null, 'MORE_DISPATCHERS DOCTOR_CAR AMBULANCE'],
  [
    '6',
    'situation=responsive details=febrile-seizure',
    'seizure-care',
    'FEBRILE_SEIZURE',
    'AMBULANCE',
  ],
  ['6', 'situation=responsive details=epipen', 'epipen-check', 'EPIPEN', 'AMBULANCE'],
])("row %s of Nishinomiya's intake table: %s", (_, answers, ...expected) => {
  const { step, topic, advice } = walk(nishinomiya, answers);
  expect([step.key, topic, advice.join(' ')]).toEqual(expected);
});

test.each([
  ['call-type=other', 'out-of-scope', null, false],
  ['call-type=ambulance address=given', 'situation', null, false],
  ['situation=arrest-keyword', 'cpr-prepare', 'CPR', true],
  ['situation=choking', 'choking-response', 'CHOKING', true],
  ['situation=responsive', 'details', null, false],
  [`${COLLAPSED} responsive=yes`, 'details', null, false],
  ...['no', 'unknown'].flatMap((answer) => [
    [`${COLLAPSED} responsive=${answer}`, 'breathing', null, true],
    [`${COLLAPSED} responsive=${answer} breathing=yes`, 'details', null, true],
    [`${COLLAPSED} responsive=${answer} breathing=no`, 'cpr-prepare', 'CPR', true],
    [`${COLLAPSED} responsive=${answer} breathing=unknown`, 'cpr-prepare', 'CPR', true],
  ]),
  ['situation=responsive details=bleeding', 'bleeding-check', 'BLEEDING', false],
  ['situation=responsive details=burn burn-extent=local', 'burn-cool', 'BURN', false],
  ['situation=responsive details=burn burn-extent=wide', 'burn-wide', 'BURN', false],
  [
    'situation=responsive details=amputation amputation-check=attached',
    'amputation-attached',
    'AMPUTATION',
    false,
  ],
  ['situation=responsive details=airway airway=must-leave', 'recovery-position', 'OTHER', false],
  ['situation=choking choking-response=unresponsive', 'cpr-prepare', 'CPR', true],
  [
    'situation=choking choking-response=silent choking-back-blows=not-cleared choking-thrusts-check=must-not',
    'choking-back-blows',
    'CHOKING',
    true,
  ],
  ['situation=arrest-keyword cpr-prepare=trained cpr-started=yes', 'cpr-breaths', 'CPR', true],
  ['situation=arrest-keyword cpr-prepare=trained cpr-started=no', 'cpr-compress', 'CPR', true],
])("Akita's branch %s", (answers, ...expected) => {
  const { step, topic, advice } = walk(akita, answers);
  expect([step.key, topic, advice.includes('FIRE_ENGINE')]).toEqual(expected);
});

test.each([
  [akita, 'AMPUTATION BLEEDING BURN CHOKING CPR OTHER'],
  [nishinomiya, 'AMPUTATION BLEEDING BURN CHOKING CPR EPIPEN FEBRILE_SEIZURE'],
])('taking every answer of protocol %# meets every step, and its topics', (definition, topics) => {
  const met = new Map([['call-type', goTo(definition, 'call-type')]]);
  for (const [question, here] of met) {
    for (const { key: answer } of here.step.answers) {
      const next = follow(definition, here, { question, answer });
      if (!met.has(next.step.key)) met.set(next.step.key, next);
    }
  }
  expect(met.size).toBe(definition.steps.length);
  const taught = new Set([...met.values()].flatMap((each) => each.topics));
  expect([...taught].sort().join(' ')).toBe(topics);
});

test("Nishinomiya teaches no rescue breaths, takes none of Akita's advice, and marks what it borrows", () => {
  expect(JSON.stringify(nishinomiya)).not.toMatch(/RESCUE_BREATHS|FIRE_ENGINE|DOCTOR_HELI/);
  const bases = nishinomiya.steps
    .filter(({ topic }) => topic === 'BLEEDING' || topic === 'BURN')
    .map(({ basis }) => basis);
  expect(new Set(bases)).toEqual(new Set(['BORROWED']));
});

test.each([
  ['breathing=no responsive=no situation=collapsed', 'CPR', 'CPR', ''],
  ['breathing=unknown situation=collapsed responsive=unknown', 'CPR', null, ''],
  ['situation=arrest-keyword responsive=no breathing=no', 'CPR', 'CPR', 'responsive breathing'],
  ['situation=choking responsive=yes', 'CHOKING', 'CHOKING', 'responsive'],
  [`${COLLAPSED} responsive=yes breathing=unknown`, null, null, 'breathing'],
  [`${COLLAPSED} breathing=no`, null, null, 'breathing'],
  [`${SILENT} breathing=yes details=other watch=unresponsive breathing=no`, 'CPR', 'CPR', ''],
])('a route takes each answer when its question comes: %s', (answers, ...expected) => {
  const [first, second] = [akita, nishinomiya].map((definition) => walk(definition, answers));
  expect([first.topic, second.topic, first.unasked.join(' ')]).toEqual(expected);
});

test.each([
  [`${COLLAPSED} breathing=maybe`, 'ANSWER_NOT_OFFERED'],
  [`${COLLAPSED} responsiv=no`, 'NOT_THE_CURRENT_QUESTION'],
  ['call-type=other responsiv=no', 'STEP_UNKNOWN'],
])('a route refuses a misspelling even where it would not ask: %s', (answers, code) => {
  expect(() => walk(akita, answers)).toThrow(
    expect.objectContaining({ problems: [expect.objectContaining({ code })] }),
  );
});

test.each([
  [akita, ['AMBULANCE', 'FIRE_ENGINE']],
  [nishinomiya, ['AMBULANCE', 'DOCTOR_CAR']],
])("protocol %# advises an arrest's support however CPR is reached", (definition, advice) => {
  expect(goTo(definition, definition.cprStart).advice).toEqual(advice);
  expect(walk(definition, 'situation=responsive details=other watch=not-breathing').advice).toEqual(
    advice,
  );
});

test('a shipped version never changes', () => {
  const digests = SHIPPED.map(
    ({ key, version, definition }) =>
      `${key} ${version} ${createHash('sha256').update(JSON.stringify(definition)).digest('hex').slice(0, 12)}`,
  );
  expect(digests).toEqual(['akita 1 b4d448788e41', 'nishinomiya 1 95c562ff3755']);
});

const step = (key, ...nexts) => ({
  key,
  kind: 'QUESTION',
  text: key,
  topic: 'CPR',
  basis: 'SOURCE',
  answers: nexts.map((next) => ({ key: next, label: next, next })),
});
const END = { ...step('end'), kind: 'END' };

test.each([
  [[step('a', 'end', 'b'), step('b'), END], ['DEAD_END steps.1']],
  [
    [step('a', 'end', 'b'), step('b', 'c'), step('c', 'b'), END],
    ['DEAD_END steps.1', 'DEAD_END steps.2'],
  ],
  [[step('a', 'end'), step('b', 'end'), END], ['STEP_UNREACHABLE steps.1']],
  [[step('a', 'b'), END], ['STEP_UNKNOWN steps.0.answers.0.next']],
  [[step('a', 'a', 'end'), END], ['STEP_REPEATS_ITSELF steps.0.answers.0.next']],
  [
    [step('a', 'end', 'end'), END, END],
    ['KEY_REPEATED steps.0.answers.1.key', 'KEY_REPEATED steps.2.key'],
  ],
  [[{ ...step('a', 'end'), topic: 'BURN' }, END], ['NOT_A_CPR_STEP cprStart']],
  [[step('a', 'end'), { ...step('end', 'a'), kind: 'END' }], ['END_GOES_ON steps.1']],
])('flawed protocol %# is refused at its flaw', (steps, expected) => {
  let problems = [];
  try {
    checkedDefinition({ key: 'x', title: 'x', source: 'x', start: 'a', cprStart: 'a', steps });
  } catch (error) {
    problems = error.problems;
  }
  expect(problems.map(({ code, field }) => `${code} ${field.join('.')}`)).toEqual(expected);
});

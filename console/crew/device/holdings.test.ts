import { atScene, blankDraft } from '../form/draft.ts';
import * as drafting from './drafting.ts';
import * as held from './holdings.ts';
import * as receipts from './receipts.ts';
import { attemptOf, attemptsOf } from './registration.ts';
import * as schedule from './schedule.ts';

const AT = '2027-01-05T01:00:00.000Z';
const after = (hours) => new Date(Date.parse(AT) + hours * 3_600_000);
const draft = {
  ...blankDraft('draft', AT, []),
  details: { areas: [], name: '架空 太郎' },
  shots: [{ key: 'photo' }],
  times: { contactedAt: AT },
};
const submit = drafting.submitted(draft, { identity: { name: '架空 太郎' } }, AT);
const register = receipts.registered('draft', { id: 'id', number: 'PA-000001', ids: {} }, [], AT);
const run = (...steps) => steps.reduce((value, step) => step(value), { ...held.NOTHING, draft });
const due = (holdings, hours = 0) =>
  schedule.due(holdings, after(hours)).map(({ key, patient }) => `${key} ${patient}`);
const write = (key, mutation, input, more = {}) =>
  held.written({ kind: 'write', key, patient: 'draft', at: AT, mutation, input, ...more });
const hospital = { id: 'near', name: '架空市民病院' };
const go = write('go', 'patientDestinationRecord', { hospitalId: 'near' }, { hospital });
const handOver = write('over', 'patientTimesRecord', { handedOverAt: AT });
const attempt = ({ outbox }) => attemptOf(outbox[0], outbox);

test('photos and times wait for the registration, which then leaves no name', () => {
  expect(run(submit).draft).toBeUndefined();
  expect(due(run(submit))).toEqual(['draft draft']);
  expect(due(run(submit, register))).toEqual(['draft-times id', 'photo id']);
  expect(JSON.stringify(run(submit, register))).not.toContain('架空');
});

test('steps that a second tab repeats change nothing', () => {
  expect(run(submit, submit, register, submit, register)).toEqual(run(submit, register));
});

test('a time tapped as the number arrives goes to that patient', () => {
  const tap = write('tap', 'patientTimesRecord', { departedAt: AT });
  expect(due(run(submit, register, tap))).toContain('tap id');
});

test('a refused or an old registration waits for the crew, and is discarded with all that is its', () => {
  const refuse = held.amended('draft', (entry) => ({ ...entry, problems: [{}] }));
  expect(due(run(submit, refuse))).toEqual([]);
  expect(due(run(submit), 2.1)).toEqual([]);
  expect(run(submit, held.discarded('draft')).outbox).toEqual([]);
});

test('a draft lasts 12 hours, and what is unsent 48', () => {
  const photosAt = (hours, ...steps) =>
    schedule.shotKeys(run(...steps, schedule.aged(after(hours))));
  expect([photosAt(12), photosAt(12.1)]).toEqual([['photo'], []]);
  expect([photosAt(48, submit), photosAt(48.1, submit)]).toEqual([['photo'], []]);
});

test("leaving an incident takes away what it filled in, and not the crew's own entries", () => {
  const joined = atScene(draft, { id: 'one', address: '架空市', estimatedAge: '70', sex: 'MALE' });
  const { details } = atScene({ ...joined, details: { ...joined.details, sex: 'FEMALE' } }, null);
  expect([details.address, details.estimatedAge, details.sex]).toEqual([
    undefined,
    undefined,
    'FEMALE',
  ]);
});

test("a second patient without signal does not get the first one's age and sex", () => {
  const scene = { id: 'one', address: '架空市', estimatedAge: '70', sex: 'MALE' };
  const dispatched = (holdings) => ({ ...holdings, dispatch: { scene, at: AT } });
  const { dispatch } = run(dispatched, drafting.submitted(atScene(draft, scene), {}, AT));
  expect(dispatch.scene).toMatchObject({
    address: '架空市',
    estimatedAge: null,
    sex: null,
    offered: { estimatedAge: '70', sex: 'MALE' },
  });
});

test.each([
  [0.4, 'one', '70'],
  [0.6, undefined, undefined],
])('a draft taken up after %s hours joins the dispatch %s', (hours, id, age) => {
  const scene = { id: 'one', estimatedAge: '70' };
  const dispatched = (holdings) => ({ ...holdings, dispatch: { scene, at: AT } });
  const touch = drafting.edited(
    blankDraft('draft', after(hours).toISOString(), []),
    (same) => same,
  );
  const { scene: joined, details } = run(dispatched, touch, touch).draft;
  expect([joined?.id, details.estimatedAge]).toEqual([id, age]);
});

test('a photo that is ready only after its draft was sent goes to that patient, as a document', () => {
  const shots = [{ key: 'late', isDocument: false }];
  const add = drafting.edited(blankDraft('draft', AT, []), (before) => ({ ...before, shots }));
  for (const holdings of [run(submit, add, register), run(submit, register, add)]) {
    expect(holdings.draft).toBeUndefined();
    expect(holdings.outbox.find(({ key }) => key === 'late')).toMatchObject({
      patient: 'id',
      shot: { isDocument: true },
    });
  }
});

test('a registration takes in its corrections, and its course once the search is over', () => {
  const correct = write('fix', 'patientUpdate', { identity: { nameKana: 'カクウ' }, sex: 'MALE' });
  expect(attempt(run(submit, correct))).toEqual({
    input: { identity: { name: '架空 太郎', nameKana: 'カクウ' }, sex: 'MALE' },
    covers: ['fix'],
  });
  const { input, covers } = attempt(run(submit, go, handOver));
  expect(covers).toEqual(['draft-times', 'go', 'over']);
  expect(input.course).toEqual({
    hospitalId: 'near',
    contactedAt: AT,
    destinationDecidedAt: AT,
    handedOverAt: AT,
  });
  const cancel = write('off', 'patientCancel', { reason: 'REFUSED' });
  expect(attempt(run(submit, go, cancel)).input.course).toEqual({
    contactedAt: AT,
    cancelled: true,
    cancelReason: 'REFUSED',
  });
});

test('what an earlier attempt did not cover is still sent when that one turns out to have arrived', () => {
  const note = (holdings) => receipts.attempted('draft', attempt(holdings))(holdings);
  const holdings = run(submit, go, note, note, handOver, note);
  const attempts = attemptsOf(holdings.outbox[0]);
  expect(attempts.map(({ covers }) => covers.length)).toEqual([3, 2, 0]);
  const arrived = receipts.registered('draft', { id: 'id', ids: {} }, attempts[1].covers, AT);
  expect(due(arrived(holdings))).toEqual(['photo id', 'over id']);
});

test('an old registration goes by itself once its case is over', () => {
  expect(due(run(submit, go), 3)).toEqual([]);
  expect(due(run(submit, go, handOver), 3)).toEqual(['draft draft']);
});

test('times wait behind a refused destination, and vitals do not', () => {
  const refuse = held.amended('go', (entry) => ({ ...entry, problems: [{}] }));
  const measure = write('pulse', 'vitalsRecord', { vitals: { pulse: 80 } });
  expect(due(run(submit, register, go, handOver, measure, refuse))).toEqual([
    'draft-times id',
    'photo id',
    'pulse id',
  ]);
});

test('a correction of queued vitals follows them through each id that the hub gives', () => {
  const measure = write('first', 'vitalsRecord', { vitals: { pulse: 8 } });
  const correct = (key, pulse) =>
    write(key, 'vitalsCorrect', { vitalsId: 'first', vitals: { pulse } });
  const steps = [submit, register, measure, correct('second', 80), correct('third', 88)];
  const answers = [
    receipts.delivered('first', { first: 'one' }, AT),
    receipts.delivered('second', { one: 'two' }, AT),
  ];
  expect(held.idOf(run(...steps, ...answers), 'first')).toBe('two');
  for (const holdings of [run(...steps), run(...steps, ...answers)])
    expect(held.heldPatient(holdings, 'id').vitals).toMatchObject([{ pulse: 88 }]);
});

test('a dispatch whose patient was handed over without signal takes no next patient', () => {
  const scene = { id: 'one', address: '架空市' };
  const dispatched = (holdings) => ({ ...holdings, dispatch: { scene, at: AT } });
  const steps = [dispatched, drafting.submitted(atScene(draft, scene), {}, AT), go];
  expect(drafting.dispatchOf(run(...steps)).id).toBe('one');
  expect(drafting.dispatchOf(run(...steps, handOver))).toBeUndefined();
});

test("a time from before an incident's call does not go to that incident", () => {
  const called = (hours) => atScene(draft, { id: 'one', calledAt: after(hours).toISOString() });
  expect([called(-0.1).times, called(0.1).times]).toEqual([{ contactedAt: AT }, {}]);
});

import { atScene, blankDraft } from '../form/draft.ts';
import * as held from './holdings.ts';

const AT = '2027-01-05T01:00:00.000Z';
const after = (hours) => new Date(Date.parse(AT) + hours * 3_600_000);
const draft = {
  ...blankDraft('draft', AT, []),
  details: { areas: [], name: '架空 太郎' },
  shots: [{ key: 'photo' }],
  times: { contactedAt: AT },
};
const submit = held.submitted(draft, { identity: { name: '架空 太郎' } }, AT);
const register = held.registered('draft', { id: 'id', number: 'PA-000001' }, AT);
const run = (...steps) => steps.reduce((value, step) => step(value), { ...held.NOTHING, draft });
const due = (holdings, hours = 0) =>
  held.due(holdings, after(hours)).map(({ key, patient }) => `${key} ${patient}`);

test('photos and times wait for the registration, which then leaves only its number', () => {
  expect(run(submit).draft).toBeUndefined();
  expect(due(run(submit))).toEqual(['draft draft']);
  expect(due(run(submit, register))).toEqual(['draft-times id', 'photo id']);
  expect(JSON.stringify(run(submit, register))).not.toContain('架空');
});

test('steps that a second tab repeats change nothing', () => {
  expect(run(submit, submit, register, submit, register)).toEqual(run(submit, register));
});

test('a time tapped as the number arrives goes to that patient', () => {
  const tap = held.queued({ kind: 'write', key: 'tap', patient: 'draft', at: AT });
  expect(due(run(submit, register, tap))).toContain('tap id');
});

test('a refused or an old registration waits for the crew, and is discarded with all that is its', () => {
  const refuse = held.amended('draft', (entry) => ({ ...entry, problems: [{}] }));
  expect(due(run(submit, refuse))).toEqual([]);
  expect(due(run(submit), 2.1)).toEqual([]);
  expect(run(submit, held.removed('draft')).outbox).toEqual([]);
});

test('a draft lasts 12 hours, and what is unsent 48', () => {
  const photosAt = (hours, ...steps) => held.shotKeys(run(...steps, held.aged(after(hours))));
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
  const { dispatch } = run(dispatched, held.submitted(atScene(draft, scene), {}, AT));
  expect(dispatch.scene).toEqual({ id: 'one', address: '架空市', estimatedAge: null, sex: null });
});

test.each([
  [0.4, 'one', '70'],
  [0.6, undefined, undefined],
])('a draft taken up after %s hours joins the dispatch %s', (hours, id, age) => {
  const scene = { id: 'one', estimatedAge: '70' };
  const dispatched = (holdings) => ({ ...holdings, dispatch: { scene, at: AT } });
  const touch = held.edited(blankDraft('draft', after(hours).toISOString(), []), (same) => same);
  const { scene: joined, details } = run(dispatched, touch, touch).draft;
  expect([joined?.id, details.estimatedAge]).toEqual([id, age]);
});

test('a photo that is ready only after its draft was sent goes to that patient, as a document', () => {
  const shots = [{ key: 'late', isDocument: false }];
  const add = held.edited(blankDraft('draft', AT, []), (before) => ({ ...before, shots }));
  for (const holdings of [run(submit, add, register), run(submit, register, add)]) {
    expect(holdings.draft).toBeUndefined();
    expect(holdings.outbox.find(({ key }) => key === 'late')).toMatchObject({
      patient: 'id',
      shot: { isDocument: true },
    });
  }
});

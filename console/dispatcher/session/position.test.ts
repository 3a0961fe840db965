import { positionOf } from './position.ts';

const answer = (key, next, firstAid = []) => ({
  key,
  label: key,
  next,
  cautions: [],
  advice: [],
  firstAid,
});
const step = (key, answers, more = {}) => ({
  key,
  kind: 'QUESTION',
  topic: null,
  cautions: [],
  advice: [],
  answers,
  ...more,
});
const protocol = {
  cprStart: 'press',
  steps: [
    step('breathing', [answer('no', 'press'), answer('yes', 'end')]),
    step('press', [answer('started', 'end', ['COMPRESSIONS'])], {
      topic: 'CPR',
      advice: ['FIRE_ENGINE'],
    }),
    step('end', [], { kind: 'END' }),
  ],
};
const entry = (key, more = {}) => ({
  kind: 'ANSWER',
  at: 'first',
  step: { key: 'breathing' },
  answer: { key },
  undone: false,
  ...more,
});
const after = (entries, ...unsent) =>
  positionOf(protocol, { entries, route: { step: { key: 'breathing' } } }, unsent);
const STARTED = { kind: 'ANSWER', question: 'press', answer: 'started', at: 'second' };

test("unsent moves go on from the hub's entries, and keep their own times", () => {
  expect(after([entry('yes', { undone: true }), entry('no')], STARTED)).toMatchObject({
    step: { key: 'end' },
    isOpen: false,
    trail: ['no', 'started'],
    advice: ['FIRE_ENGINE'],
    recognisedAt: 'first',
    firstCompressionAt: 'second',
  });
});

test('an undo takes back a move whether or not the hub has it, and passes over free instruction', () => {
  const undo = { kind: 'UNDO' };
  expect(after([entry('no')], STARTED, { kind: 'INSTRUCTION' }, undo, undo)).toMatchObject({
    step: { key: 'breathing' },
    advice: [],
    recognisedAt: null,
    firstCompressionAt: null,
  });
});

test('a jump to CPR reopens a session that was stopped', () => {
  const stop = entry(null, { kind: 'STOP', answer: null, reason: 'LINE_LOST' });
  expect(after([stop])).toMatchObject({ stopped: 'LINE_LOST', isOpen: false });
  expect(after([stop], { kind: 'CPR_JUMP' })).toMatchObject({
    step: { key: 'press' },
    isOpen: true,
  });
});

test('an answer to a step that a colleague has left moves nothing', () => {
  expect(after([entry('yes')], STARTED)).toMatchObject({
    trail: ['yes'],
    firstCompressionAt: null,
  });
});

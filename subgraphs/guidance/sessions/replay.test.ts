import fc from 'fast-check';
import { SHIPPED } from '../protocols/shipped/index.ts';
import { replay } from './replay.ts';

const startedAt = new Date('2027-01-05T10:00:00+09:00');
const seeded = { seed: 119, numRuns: 300 };

const moves = fc.array(
  fc.oneof(
    { weight: 12, arbitrary: fc.nat() },
    { weight: 1, arbitrary: fc.constantFrom('CPR_JUMP', 'INSTRUCTION', 'STOP') },
  ),
  { maxLength: 30, size: 'max' },
);
const calls = fc.tuple(
  fc.constantFrom(...SHIPPED.map(({ definition }) => definition)),
  fc.constantFrom('opening', 'start', 'cprStart'),
  moves,
);

/** Each move that the session allows, a second apart, with how it stood before and after. */
function* played([definition, entrance, chosen]) {
  const stateOf = (entries) =>
    replay(definition, { firstStep: definition[entrance], startedAt }, entries);
  let entries = [];
  for (const move of chosen) {
    const before = stateOf(entries);
    if (before.facts.state !== 'OPEN' && move !== 'CPR_JUMP') continue;
    const { key: stepKey, answers } = before.walk.step;
    const answer = typeof move === 'number' ? answers[move % answers.length] : undefined;
    const entry = {
      kind: answer ? 'ANSWER' : move,
      stepKey,
      answerKey: answer?.key ?? null,
      reason: move === 'STOP' ? 'CREW_ARRIVED' : null,
      at: new Date(+startedAt + 1000 * (entries.length + 1)),
    };
    entries = [...entries, entry];
    yield { definition, entry, answer, entries, stateOf, before, after: stateOf(entries) };
  }
}

const forEachMove = (check) =>
  fc.assert(
    fc.property(calls, (call) => [...played(call)].forEach(check)),
    seeded,
  );

test('each move leads where the protocol says, and CPR can be reached from anywhere', () => {
  forEachMove(({ definition, entry, answer, before, after: { walk, facts } }) => {
    const next = entry.kind === 'CPR_JUMP' ? definition.cprStart : answer?.next;
    const { key, kind, answers } = walk.step;
    expect(key).toBe(next ?? before.walk.step.key);
    const state = entry.kind === 'STOP' ? 'STOPPED' : kind === 'END' ? 'COMPLETED' : 'OPEN';
    expect([facts.state, facts.endedAt]).toEqual([state, state === 'OPEN' ? null : entry.at]);
    expect(answers.length > 0).toBe(kind !== 'END');
  });
});

test('what was done stays done, at the time when it was first done', () => {
  forEachMove(({ entry, answer, before: { facts: was }, after: { walk, facts } }) => {
    expect(new Set(facts.firstAid)).toEqual(
      new Set([...was.firstAid, ...(answer?.firstAid ?? [])]),
    );
    const compressed = answer?.firstAid.includes('COMPRESSIONS') ? entry.at : null;
    expect(facts.firstCompressionAt).toEqual(was.firstCompressionAt ?? compressed);
    expect(facts.recognisedAt).toEqual(
      was.recognisedAt ?? (walk.topic === 'CPR' ? entry.at : null),
    );
    if (facts.firstCompressionAt)
      expect(+(facts.recognisedAt ?? Infinity)).toBeLessThanOrEqual(+facts.firstCompressionAt);
  });
});

test('undoing a move leaves no trace of it', () => {
  forEachMove(({ entry, entries, stateOf, before }) => {
    const undone = [...entries.slice(0, -1), { ...entry, undone: true }, { kind: 'UNDO' }];
    expect(stateOf(undone)).toEqual(before);
  });
});

import type { Problem } from '../../../platform/problems.ts';
import { messages } from '../messages.ts';
import type { Definition } from './definition.ts';

const at = (problem: Problem, ...path: (string | number)[]): Problem => ({
  ...problem,
  field: path.map(String),
});

function reached(from: string[], neighbours: (key: string) => string[]): Set<string> {
  const seen = new Set(from);
  for (const key of seen) for (const next of neighbours(key)) seen.add(next);
  return seen;
}

function* brokenLinks(definition: Definition): Generator<Problem> {
  const keys = definition.steps.map(({ key }) => key);
  for (const entry of ['opening', 'start', 'cprStart'] as const) {
    const key = definition[entry];
    if (key && !keys.includes(key)) yield at(messages.STEP_UNKNOWN(key), entry);
  }
  for (const [index, { key, kind, answers }] of definition.steps.entries()) {
    if (keys.indexOf(key) < index) yield at(messages.KEY_REPEATED(key), 'steps', index, 'key');
    if (kind === 'END' && answers.length > 0) yield at(messages.END_GOES_ON(key), 'steps', index);
    for (const [place, answer] of answers.entries()) {
      const path = ['steps', index, 'answers', place];
      if (answers.findIndex((other) => other.key === answer.key) < place)
        yield at(messages.KEY_REPEATED(answer.key), ...path, 'key');
      if (!keys.includes(answer.next))
        yield at(messages.STEP_UNKNOWN(answer.next), ...path, 'next');
      // Such an answer, sent twice, could not be told from two answers.
      if (answer.next === key) yield at(messages.STEP_REPEATS_ITSELF(key), ...path, 'next');
    }
  }
}

function* traps({ steps, opening, start, cprStart }: Definition): Generator<Problem> {
  const links = new Map(steps.map(({ key, answers }) => [key, answers.map(({ next }) => next)]));
  const reachable = reached([opening ?? start, start, cprStart], (key) => links.get(key) ?? []);
  const ending = reached(
    steps.filter(({ kind }) => kind === 'END').map(({ key }) => key),
    (key) => [...links].filter(([, nexts]) => nexts.includes(key)).map(([from]) => from),
  );
  for (const [index, { key, topic, kind }] of steps.entries()) {
    if (!reachable.has(key)) yield at(messages.STEP_UNREACHABLE(key), 'steps', index);
    if (!ending.has(key)) yield at(messages.DEAD_END(key), 'steps', index);
    if (key === cprStart && (topic !== 'CPR' || kind === 'END'))
      yield at(messages.NOT_A_CPR_STEP(key), 'cprStart');
  }
}

/** Everything that could leave a dispatcher stranded during a call. */
export function flawsOf(definition: Definition): Problem[] {
  const broken = [...brokenLinks(definition)];
  return broken.length > 0 ? broken : [...traps(definition)];
}

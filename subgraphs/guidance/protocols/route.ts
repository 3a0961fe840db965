import { refusal } from '../../../platform/problems.ts';
import { messages } from '../messages.ts';
import type { GuidanceAnswerInput } from '../schema.generated.ts';
import type { Definition } from './definition.ts';
import { firstStepOf, follow, goTo, type Walk } from './walk.ts';

export type Route = Walk & { unasked?: string[] };

/** A caller volunteers facts in any order, so each answer waits until its question is reached. */
export function route(
  definition: Definition,
  answers: readonly GuidanceAnswerInput[],
  fromOpening?: boolean | null,
): Route {
  const waiting = new Map(definition.steps.map(({ key }) => [key, [] as number[]]));
  for (const [index, { question }] of answers.entries()) waiting.get(question)?.push(index);

  let walk = goTo(definition, firstStepOf(definition, fromOpening));
  const left = new Map(answers.entries());
  for (;;) {
    const index = waiting.get(walk.step.key)?.shift() ?? -1;
    const given = left.get(index);
    if (!given) break;
    walk = follow(definition, walk, given, 'answers', String(index));
    left.delete(index);
  }

  // A misspelt answer must not pass for one that was merely not needed.
  for (const [index, given] of left) {
    const field = ['answers', String(index)];
    if (!waiting.has(given.question)) {
      const offered = walk.step.answers.map(({ key }) => key);
      const problem =
        walk.step.kind === 'END'
          ? messages.STEP_UNKNOWN(given.question)
          : messages.NOT_THE_CURRENT_QUESTION(walk.step.key, offered);
      throw refusal(problem, ...field, 'question');
    }
    follow(definition, goTo(definition, given.question), given, ...field);
  }
  return { ...walk, unasked: [...left.values()].map(({ question }) => question) };
}

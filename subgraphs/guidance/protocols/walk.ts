import { refusal, type FieldPath } from '../../../platform/problems.ts';
import { messages } from '../messages.ts';
import type * as Schema from '../schema.generated.ts';
import type { Answer, Definition, Step } from './definition.ts';

/** Where the answers so far have led, and what they gathered on the way. */
export interface Walk {
  step: Step;
  topic: Schema.GuidanceTopic | null;
  topics: Schema.GuidanceTopic[];
  cautions: string[];
  advice: Schema.DispatchAdvice[];
  firstAid: Schema.FirstAid[];
}

export function union<Item>(...lists: (readonly Item[])[]): Item[] {
  return [...new Set(lists.flat())];
}

export function stepOf({ steps }: Definition, key: string): Step {
  const step = steps.find((each) => each.key === key);
  if (!step) throw new Error(`A checked protocol has no step ${key}`);
  return step;
}

export function goTo(definition: Definition, key: string, from?: Walk, by?: Answer): Walk {
  const step = stepOf(definition, key);
  return {
    step,
    topic: step.topic ?? from?.topic ?? null,
    topics: union(from?.topics ?? [], step.topic ? [step.topic] : []),
    cautions: union(by?.cautions ?? [], step.cautions),
    advice: union(from?.advice ?? [], by?.advice ?? [], step.advice),
    firstAid: union(from?.firstAid ?? [], by?.firstAid ?? []),
  };
}

/** Refuses, naming what would do, unless the walk stands at this question and it offers this answer. */
export function follow(
  definition: Definition,
  walk: Walk,
  given: Schema.GuidanceAnswerInput,
  ...field: FieldPath
): Walk {
  const { key, kind, answers } = walk.step;
  const offered = answers.map((answer) => answer.key);
  if (kind === 'END') throw refusal(messages.GUIDANCE_ENDED(), ...field, 'question');
  if (given.question !== key)
    throw refusal(messages.NOT_THE_CURRENT_QUESTION(key, offered), ...field, 'question');
  const answer = answers.find((each) => each.key === given.answer);
  if (!answer) throw refusal(messages.ANSWER_NOT_OFFERED(key, offered), ...field, 'answer');
  return goTo(definition, answer.next, walk, answer);
}

export function firstStepOf(definition: Definition, fromOpening?: boolean | null): string {
  return (fromOpening ? definition.opening : null) ?? definition.start;
}

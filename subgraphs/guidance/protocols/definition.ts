import { z } from 'zod';
import {
  choice,
  formatted,
  otherwise,
  parseInput,
  requiredText,
  setOf,
} from '../../../platform/input.ts';
import { messages as platform } from '../../../platform/messages.ts';
import { Refusal } from '../../../platform/problems.ts';
import type * as Schema from '../schema.generated.ts';
import { flawsOf } from './flaws.ts';

const MAX_STEPS = 300;
const MAX_LIST = 30;

const key = formatted(
  /^[a-z0-9][a-z0-9-]{0,49}$/,
  '英小文字・数字・ハイフン 50 文字以内のキー',
  'a key of at most 50 lower-case letters, digits and hyphens',
);

function listOf<Item>(item: z.ZodType<Item>): z.ZodType<Item[]> {
  return setOf(item, MAX_LIST)
    .nullish()
    .transform((items) => items ?? []);
}

const notes = {
  cautions: listOf(requiredText(500)),
  advice: listOf(choice<Schema.DispatchAdvice>()),
};

const answer = z.object({
  key,
  label: requiredText(200),
  next: key,
  firstAid: listOf(choice<Schema.FirstAid>()),
  ...notes,
});

const step = z.object({
  key,
  kind: choice<Schema.GuidanceStepKind>(),
  text: requiredText(1000),
  topic: choice<Schema.GuidanceTopic>().nullish(),
  basis: choice<Schema.GuidanceBasis>(),
  points: listOf(choice<Schema.GuidancePoint>()),
  answers: listOf(answer),
  ...notes,
});

const rules = z.object({
  key,
  title: requiredText(100),
  source: requiredText(500),
  opening: key.nullish(),
  start: key,
  cprStart: key,
  steps: z
    .array(step)
    .refine((steps) => steps.length <= MAX_STEPS, otherwise(platform.TOO_MANY(MAX_STEPS))),
});

export type Answer = z.output<typeof answer>;
export type Step = z.output<typeof step>;
export type Definition = z.output<typeof rules>;
export type Draft = Omit<Schema.GuidanceProtocolPublishInput, 'idempotencyKey'>;

/** The one way in for a protocol, shipped or published. */
export function checkedDefinition(draft: Draft): Definition {
  const definition = parseInput(rules, draft);
  const [first, ...others] = flawsOf(definition);
  if (first) throw new Refusal([first, ...others]);
  return definition;
}

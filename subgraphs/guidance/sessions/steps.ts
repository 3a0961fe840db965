import { z } from 'zod';
import { choice, id, instant, parseInput, requiredText, text } from '../../../platform/input.ts';
import { messages as platform } from '../../../platform/messages.ts';
import { refusal } from '../../../platform/problems.ts';
import type { WriteContext } from '../../../platform/writes/write.ts';
import type { Entry } from '../logs/tables.ts';
import { messages, missing } from '../messages.ts';
import type { GuidanceLogPayload } from '../models.ts';
import { follow } from '../protocols/walk.ts';
import type * as Schema from '../schema.generated.ts';
import { advance } from './advance.ts';
import { standing } from './replay.ts';

type Outcome = Promise<GuidanceLogPayload>;

const target = z.object({ logId: id, at: instant.nullish() });
const instruction = target.extend({
  text: requiredText(1000),
  topic: choice<Schema.GuidanceTopic>().nullish(),
});
const stop = target.extend({ reason: choice<Schema.GuidanceStopReason>(), note: text(200) });

const movesOf = (entries: Entry[]): Entry[] =>
  standing(entries).filter(({ kind }) => kind !== 'INSTRUCTION');

export function answerStep(context: WriteContext, input: Schema.GuidanceStepAnswerInput): Outcome {
  const { question, answer } = input;
  return advance(context, parseInput(target, input), ({ definition, walk, facts, entries }) => {
    const latest = movesOf(entries).findLast(
      ({ stepKey, kind }) => kind === 'ANSWER' && stepKey === question,
    );
    const isAsked = facts.state === 'OPEN' && walk.step.key === question;
    if (!isAsked && latest?.answerKey === answer) return null;
    if (facts.state !== 'OPEN') throw refusal(messages.GUIDANCE_ENDED(), 'logId');
    follow(definition, walk, input);
    return { kind: 'ANSWER', answerKey: answer };
  });
}

export function undoStep(context: WriteContext, input: Schema.GuidanceStepUndoInput): Outcome {
  return advance(context, parseInput(target, input), ({ entries }) => {
    const entry = entries.find(({ number, kind }) => number === input.number && kind !== 'UNDO');
    if (!entry) throw refusal(missing.entry, 'number');
    if (entry.undone) return null;
    // Free instruction was given wherever the protocol stood, so it goes only when it is named.
    const undone =
      entry.kind === 'INSTRUCTION'
        ? [entry]
        : movesOf(entries).filter(({ number }) => number >= entry.number);
    return { kind: 'UNDO', undoes: undone.map(({ number }) => number) };
  });
}

export function jumpToCpr(context: WriteContext, input: Schema.GuidanceCprJumpInput): Outcome {
  return advance(context, parseInput(target, input), ({ walk, facts }) =>
    facts.state === 'OPEN' && walk.step.topic === 'CPR' ? null : { kind: 'CPR_JUMP' },
  );
}

export function addInstruction(
  context: WriteContext,
  input: Schema.GuidanceInstructionAddInput,
): Outcome {
  const { text: said, topic = null, ...session } = parseInput(instruction, input);
  return advance(context, session, ({ facts, entries }) => {
    const last = standing(entries).at(-1);
    if (last?.kind === 'INSTRUCTION' && last.text === said && last.topic === topic) return null;
    if (facts.state !== 'OPEN') throw refusal(messages.GUIDANCE_ENDED(), 'logId');
    return { kind: 'INSTRUCTION', text: said, topic };
  });
}

export function stopSession(context: WriteContext, input: Schema.GuidanceStopInput): Outcome {
  const { reason, note = null, ...session } = parseInput(stop, input);
  if (reason === 'OTHER' && !note) throw refusal(platform.REQUIRED(), 'note');
  return advance(context, session, ({ facts, entries }) => {
    if (movesOf(entries).at(-1)?.reason === reason) return null;
    if (facts.state !== 'OPEN') throw refusal(messages.GUIDANCE_ENDED(), 'logId');
    return { kind: 'STOP', reason, text: note };
  });
}

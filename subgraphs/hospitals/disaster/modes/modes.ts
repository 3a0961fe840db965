import { isDeepStrictEqual } from 'node:util';
import { In } from 'typeorm';
import { z } from 'zod';
import { batched } from '../../../../platform/graph/batch.ts';
import { choice, instant, otherwise, parseInput } from '../../../../platform/input.ts';
import { prefectureCode } from '../../../../platform/japan.ts';
import { refusal } from '../../../../platform/problems.ts';
import type { Context } from '../../../../platform/services.ts';
import type { Transaction, WriteContext } from '../../../../platform/writes/write.ts';
import type { OperatingModeSetPayload } from '../../models.ts';
import type * as Schema from '../../schema.generated.ts';
import { modeChanged } from '../events/feed.ts';
import { messages } from '../messages.ts';
import { changingPrefecture, prefectureOf } from '../office.ts';
import { OperatingStates, type OperatingState } from '../tables.ts';

const filter = z.object({ prefectureCode: prefectureCode.nullish() });
const rules = z
  .object({ mode: choice<Schema.OperatingMode>(), since: instant.nullish() })
  .refine(
    ({ mode, since }) => mode !== 'NORMAL' || !since,
    otherwise(messages.SINCE_WITH_NORMAL(), 'since'),
  );

export const ALERT_MODES: readonly Schema.OperatingMode[] = ['ALERT', 'DISASTER'];

function stateAmong(states: OperatingState[], code: string): OperatingState {
  const state = states.find((each) => each.prefectureCode === code);
  return { prefectureCode: code, mode: state?.mode ?? 'NORMAL', since: state?.since ?? null };
}

export const loadState = batched<OperatingState, string>(async ({ db }, codes) => {
  const states = await db.findBy(OperatingStates, { prefectureCode: In(codes) });
  return codes.map((code) => stateAmong(states, code));
});

export async function findState(
  context: Context,
  args: Schema.QueryOperatingStateArgs,
): Promise<OperatingState | null> {
  const code = parseInput(filter, args).prefectureCode ?? context.actor.prefectureCode;
  return code ? loadState(context, code) : null;
}

/** Whether the caller's reports are a drill's, unless they say otherwise. */
export async function isDrilling({
  db,
  actor,
}: Pick<Transaction, 'db' | 'actor'>): Promise<boolean> {
  const { prefectureCode: code } = actor;
  return code !== null && db.existsBy(OperatingStates, { prefectureCode: code, mode: 'DRILL' });
}

/** Setting the same again changes nothing and tells nobody. */
export function setMode(
  context: WriteContext,
  input: Schema.OperatingModeSetInput,
): Promise<OperatingModeSetPayload> {
  const { mode, since } = parseInput(rules, input);
  if (since && since > context.clock.now()) throw refusal(messages.TIME_IN_FUTURE(), 'since');
  const key = { prefectureCode: prefectureOf(context.actor) };

  return changingPrefecture(context, async (tx) => {
    const before = stateAmong(await tx.db.findBy(OperatingStates, key), key.prefectureCode);
    const wasAlert = ALERT_MODES.includes(before.mode);
    if (wasAlert && mode === 'DRILL') throw refusal(messages.ALERT_IN_FORCE(), 'mode');
    const continues = mode === before.mode || (wasAlert && ALERT_MODES.includes(mode));
    const start = since ?? (continues ? before.since : tx.now);
    const after = { ...key, mode, since: mode === 'NORMAL' ? null : start };
    if (isDeepStrictEqual(before, after)) return key;
    await tx.db.upsert(OperatingStates, after, ['prefectureCode']);
    tx.publish(modeChanged(after));
    return key;
  });
}

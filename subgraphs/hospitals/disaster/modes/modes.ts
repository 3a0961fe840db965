import { isDeepStrictEqual } from 'node:util';
import { In } from 'typeorm';
import { z } from 'zod';
import { plus } from '../../../../platform/clock.ts';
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
import { ACUTE_PHASE, ALERT_MODES } from '../reports/counting.ts';
import { OperatingStates, type OperatingState } from '../tables.ts';

const filter = z.object({ prefectureCode: prefectureCode.nullish() });
export const modeChange = z
  .object({ mode: choice<Schema.OperatingMode>(), since: instant.nullish() })
  .refine(
    ({ mode, since }) => mode !== 'NORMAL' || !since,
    otherwise(messages.SINCE_WITH_NORMAL(), 'since'),
  );

function stateAmong(states: OperatingState[], code: string): OperatingState {
  const state = states.find((each) => each.prefectureCode === code);
  return { prefectureCode: code, mode: 'NORMAL', since: null, carriedOverFrom: null, ...state };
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

/** The state that a change of mode leads to. With no start given, an alert carries recent needs over. */
export function stateAfter(
  before: OperatingState,
  { mode, since }: z.output<typeof modeChange>,
  now: Date,
): OperatingState {
  const plain = { ...before, mode, carriedOverFrom: null };
  if (mode === 'NORMAL') return { ...plain, since: null };
  if (since) return { ...plain, since };
  const isAlert = ALERT_MODES.includes(mode);
  if (mode === before.mode || (isAlert && ALERT_MODES.includes(before.mode)))
    return { ...before, mode };
  return { ...plain, since: now, carriedOverFrom: isAlert ? plus(now, -ACUTE_PHASE) : null };
}

/** Setting the same again changes nothing and tells nobody. */
export function setMode(
  context: WriteContext,
  input: Schema.OperatingModeSetInput,
): Promise<OperatingModeSetPayload> {
  const { mode, since } = parseInput(modeChange, input);
  if (since && since > context.clock.now()) throw refusal(messages.TIME_IN_FUTURE(), 'since');
  const key = { prefectureCode: prefectureOf(context.actor) };

  return changingPrefecture(context, async (tx) => {
    const before = stateAmong(await tx.db.findBy(OperatingStates, key), key.prefectureCode);
    if (ALERT_MODES.includes(before.mode) && mode === 'DRILL')
      throw refusal(messages.ALERT_IN_FORCE(), 'mode');
    const after = stateAfter(before, { mode, since }, tx.now);
    if (isDeepStrictEqual(before, after)) return key;
    await tx.db.upsert(OperatingStates, after, ['prefectureCode']);
    tx.publish(modeChanged(after));
    return key;
  });
}

import { CLOCK_ERROR, DAY } from '../../../platform/clock.ts';
import { refusal, type FieldPath } from '../../../platform/problems.ts';
import { messages } from '../messages.ts';

// A registration made without signal may arrive late.
const LONGEST_DELAY = 2 * DAY;

/** Refuses a time that cannot belong to a record which began at `began`. */
export function requirePossibleTime(
  time: Date | null | undefined,
  { began, now }: { began: Date; now: Date },
  ...field: FieldPath
): void {
  if (!time) return;
  if (+time > +now + CLOCK_ERROR || +time < +began - LONGEST_DELAY)
    throw refusal(messages.IMPOSSIBLE_TIME(), ...field);
}

/** Refuses, at a field that was just given, if the known times do not follow the order of `names`. */
export function requireInOrder<Name extends string>(
  names: readonly Name[],
  times: Partial<Record<Name, Date | null>>,
  given: Partial<Record<Name, unknown>>,
  ...within: FieldPath
): void {
  let last: { name: Name; time: Date } | undefined;
  for (const name of names) {
    const time = times[name];
    if (!time) continue;
    if (last && time < last.time) {
      const field = given[name] ? name : last.name;
      throw refusal(messages.TIMES_OUT_OF_ORDER(last.name, name), ...within, field);
    }
    last = { name, time };
  }
}

import { DAY, MINUTE } from '../../../platform/clock.ts';
import { refusal } from '../../../platform/problems.ts';
import { messages } from '../messages.ts';
import type { MissionStep } from '../schema.generated.ts';
import type { Mission } from './tables.ts';
import { CALLED_OFF, TRANSITIONS } from './transitions.ts';

const CLOCK_ERROR = 2 * MINUTE;
const LONGEST_DELAY = 2 * DAY;

/** The radio gives times to the minute. */
const minuteOf = (time: Date): number => Math.floor(+time / MINUTE);

/** The time given for something that has happened, or else now. */
export function trueTime(given: Date | null | undefined, now: Date, field = 'at'): Date {
  if (given && (+given > +now + CLOCK_ERROR || +given < +now - LONGEST_DELAY))
    throw refusal(messages.IMPOSSIBLE_TIME(), field);
  return given ?? now;
}

export function requireOrder(
  earlier: Date | null,
  later: Date | null,
  other: Date | null,
  field = 'at',
): void {
  if (earlier && later && other && minuteOf(later) < minuteOf(earlier))
    throw refusal(messages.TIMES_OUT_OF_ORDER(other), field);
}

/** A step that moves the mission on comes after the last that did. Any other may lie in between. */
export function timeOfStep(
  mission: Mission,
  step: MissionStep,
  given: Date | null | undefined,
  now: Date,
): Date {
  const { statusAt, acceptedAt, createdAt, status } = mission;
  const isLateTakeOff = step === 'TAKE_OFF' && CALLED_OFF.includes(status);
  const earliest = isLateTakeOff ? acceptedAt : TRANSITIONS[step].to ? statusAt : createdAt;
  const at = given ? trueTime(given, now) : new Date(Math.max(+now, +statusAt));
  requireOrder(earliest, at, earliest);
  if (isLateTakeOff) requireOrder(at, statusAt, statusAt);
  // Within the minute of the step before, it must still come after it.
  return earliest && at < earliest ? earliest : at;
}

// The fields of form 1, and the rules among them.
import { z } from 'zod';
import { CLOCK_ERROR, SECOND } from '../../../platform/clock.ts';
import { between, choice, id, instant, setOf, text } from '../../../platform/input.ts';
import { refusal, type FieldPath } from '../../../platform/problems.ts';
import { messages } from '../messages.ts';
import type { Incident } from '../ports.ts';
import type * as Schema from '../schema.generated.ts';
import type { Log } from './tables.ts';

const listOf = <Item extends string>(): z.ZodOptional<z.ZodType<Item[]>> =>
  setOf(choice<Item>(), 20)
    .nullable()
    .transform((items) => items ?? [])
    .optional();

export const findings = z.object({
  patientId: id.nullish(),
  performance: choice<Schema.GuidancePerformance>().nullish(),
  obstacle: choice<Schema.GuidanceObstacle>().nullish(),
  obstacleNote: text(200),
  firstAid: listOf<Schema.FirstAid>(),
  cprFound: z.boolean().nullish(),
});

export const form = findings.extend({
  instructorId: id.optional(),
  calledAt: instant.optional(),
  dispatchedAt: instant.nullish(),
  startedAt: instant.optional(),
  recognisedAt: instant.nullish(),
  firstCompressionAt: instant.nullish(),
  helper: choice<Schema.GuidanceHelper>().nullish(),
  helperNote: text(200),
  age: between(0, 130).nullish(),
  sex: choice<Schema.Sex>().nullish(),
  medicalHistory: text(1000),
  town: text(100),
  callText: text(4000),
  topics: listOf<Schema.GuidanceTopic>(),
  topicNote: text(1000),
  understanding: choice<Schema.GuidanceUnderstanding>().nullish(),
  understandingNote: text(200),
  remarks: text(2000),
});

const AFTER_THE_CALL = ['dispatchedAt', 'startedAt', 'recognisedAt', 'firstCompressionAt'] as const;

// A form shows whole seconds, so a time that it sends back has lost the rest.
const secondOf = (time: Date): number => Math.floor(+time / SECOND);

export function isCallTimeOf({ calledAt, openedAt }: Incident, time: Date): boolean {
  return secondOf(calledAt ?? openedAt) === secondOf(time);
}

/** Checks only what was typed, so that an odd time from elsewhere never blocks another change. */
export function requireCoherent(
  log: Omit<Log, 'serial'>,
  typed: Partial<Log>,
  now: Date,
  within: FieldPath,
): void {
  for (const name of ['calledAt', ...AFTER_THE_CALL] as const) {
    const time = typed[name];
    if (time && +time > +now + CLOCK_ERROR)
      throw refusal(messages.TIME_IN_FUTURE(), ...within, name);
  }
  for (const name of AFTER_THE_CALL) {
    const time = log[name];
    if (!time || time >= log.calledAt) continue;
    if (typed[name] ?? typed.calledAt)
      throw refusal(messages.TIME_BEFORE('受付時間', 'calledAt'), ...within, name);
  }
  const { startedAt, firstCompressionAt } = log;
  if (firstCompressionAt && secondOf(firstCompressionAt) < secondOf(startedAt)) {
    if (typed.firstCompressionAt)
      throw refusal(
        messages.TIME_BEFORE('指導開始時間', 'startedAt'),
        ...within,
        'firstCompressionAt',
      );
    if (typed.startedAt)
      throw refusal(messages.STARTED_AFTER_COMPRESSION(), ...within, 'startedAt');
  }
  if (typed.obstacle && log.performance !== 'NOT_DONE')
    throw refusal(messages.OBSTACLE_WITHOUT_FAILURE(), ...within, 'obstacle');
}

/** What the crew found outweighs what the caller said. */
export function hadBystanderCpr(
  log: Pick<Log, 'cprFound' | 'performance' | 'firstAid' | 'topics' | 'firstCompressionAt'>,
): boolean {
  const { cprFound, performance, firstAid, topics, firstCompressionAt } = log;
  if (cprFound !== null) return cprFound;
  if (performance === 'NOT_DONE') return false;
  if (firstAid.length > 0) return firstAid.includes('COMPRESSIONS');
  if (firstCompressionAt && performance !== 'UNKNOWN' && topics.includes('CPR')) return true;
  // With several topics, "done" does not say which of them was.
  return performance === 'DONE' && topics.length === 1 && topics[0] === 'CPR';
}

export function secondsFromCall(
  { calledAt }: Pick<Log, 'calledAt'>,
  time: Date | null,
): number | null {
  return time && Math.max(0, Math.round((+time - +calledAt) / SECOND));
}

export function secondsToFirstCompression(log: Log): number | null {
  return log.bystanderCpr ? secondsFromCall(log, log.firstCompressionAt) : null;
}

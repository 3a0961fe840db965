import { setImmediate as letOthersRun } from 'node:timers/promises';
import { z } from 'zod';
import { CLOCK_ERROR, japanDate, SECOND } from '../../../../platform/clock.ts';
import { between, choice, instant, problemsOf, text } from '../../../../platform/input.ts';
import { Refusal, refusal, type Problem } from '../../../../platform/problems.ts';
import { MAX_AGE } from '../../record/age.ts';
import type * as Schema from '../../schema.generated.ts';
import { TIMES, type Time } from '../fields.ts';
import { messages } from '../messages.ts';

export const ROWS_AT_ONCE = 200;
// Ambulances became the fire service's duty in 1963. An empty date in Excel reads as 1899.
const FIRST_YEAR = 1963;

// Files hold no fractions of a second, so one that was stored could never be sent back.
const time = instant.transform((at) => new Date(Math.floor(+at / SECOND) * SECOND));
const times = Object.fromEntries(TIMES.map((name) => [name, time.nullish()]));

const rules = z.object({
  stationCode: text(40),
  dispatchNumber: text(40),
  casualtyNumber: between(1, 9999).nullish(),
  patientNumber: text(40),
  crewName: text(100),
  accidentType: choice<Schema.AccidentType>().nullish(),
  calledAt: time,
  ...(times as Record<Time, ReturnType<typeof time.nullish>>),
  sex: choice<Schema.Sex>().nullish(),
  age: between(0, MAX_AGE).nullish(),
  newborn: z.boolean().nullish(),
  diagnosis: text(500),
  severity: choice<Schema.Severity>().nullish(),
  destinationName: text(200),
  enquiries: between(0, 999).nullish(),
  enquiryMinutes: between(0, 9999).nullish(),
});

export type Given = z.output<typeof rules>;
export type Note = Problem & { row: number };

/** A row that is sound in itself. */
export interface Line {
  row: number;
  given: Given;
  month: string;
  /** The key without its month. */
  run: string | null;
  key: string | null;
  number: string | null;
}

function plainCode(code: string): string {
  const plain = code.normalize('NFKC').replace(/\p{Dash}/gu, '-');
  return plain.toUpperCase().replace(/^0+(?=.)/, '');
}

export function runOf(
  codes: Pick<Given, 'stationCode' | 'dispatchNumber' | 'casualtyNumber'>,
): string | null {
  const { stationCode, dispatchNumber, casualtyNumber } = codes;
  if (!stationCode || !dispatchNumber) return null;
  return JSON.stringify([plainCode(stationCode), plainCode(dispatchNumber), casualtyNumber ?? 1]);
}

/** `ｐａ－２４４` and `244` are PA-000244. Anything else stays as it is, and names nobody. */
function patientNumberOf(written: string): string {
  const plain = written.normalize('NFKC').replace(/[\s\p{Dash}ー]/gu, '');
  const digits = /^(?:PA)?0*(\d+)$/i.exec(plain)?.[1];
  return digits ? `PA-${digits.padStart(6, '0')}` : written;
}

function lineOf(record: Schema.TransportRecordInput, departmentId: string, now: Date): Line {
  const { data: given, error } = rules.safeParse(record);
  if (error) throw new Refusal(problemsOf(error));
  for (const name of ['calledAt', ...TIMES] as const)
    if (+(given[name] ?? 0) > +now + CLOCK_ERROR) throw refusal(messages.TIME_IN_FUTURE(), name);
  const month = japanDate(given.calledAt).slice(0, 7);
  if (month < String(FIRST_YEAR)) throw refusal(messages.TIME_TOO_EARLY(FIRST_YEAR), 'calledAt');
  if (given.newborn && given.age) throw refusal(messages.NEWBORN_WITH_AGE(), 'age');
  const number = given.patientNumber ? patientNumberOf(given.patientNumber) : null;
  const run = runOf(given);
  if (!run && (!number || given.stationCode || given.dispatchNumber))
    throw refusal(messages.KEY_MISSING(), given.stationCode ? 'dispatchNumber' : 'stationCode');
  const key = run && `${departmentId} ${month} ${run}`;
  return { row: record.row, given, month, run, key, number };
}

export function noteOf(error: unknown, row: number): Note {
  if (!(error instanceof Refusal)) throw error;
  return { ...error.problems[0], row };
}

export async function readLines(
  records: readonly Schema.TransportRecordInput[],
  departmentId: string,
  now: Date,
): Promise<{ lines: Line[]; rejected: Note[] }> {
  const lines: Line[] = [];
  const rejected: Note[] = [];
  const [byKey, byNumber] = [new Map<string, Line>(), new Map<string, Line>()];
  for (const [index, record] of records.entries()) {
    if (index % ROWS_AT_ONCE === 0) await letOthersRun();
    try {
      const line = lineOf(record, departmentId, now);
      const { key, number } = line;
      const sameKey = key && byKey.get(key);
      if (sameKey) throw refusal(messages.DUPLICATE_ROW(sameKey.row), 'dispatchNumber');
      // Two keys with one number are two transports, of which the later is doubtful.
      const sameNumber = number && byNumber.get(number);
      if (sameNumber && !(key && sameNumber.key))
        throw refusal(messages.DUPLICATE_ROW(sameNumber.row), 'patientNumber');
      if (key) byKey.set(key, line);
      if (number && !sameNumber) byNumber.set(number, line);
      lines.push(line);
    } catch (error) {
      rejected.push(noteOf(error, record.row));
    }
  }
  return { lines, rejected };
}

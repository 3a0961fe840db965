import { z } from 'zod';
import { organisationOf, type Actor, type Role } from '../../../platform/access/actor.ts';
import { DAY, japanMidnight, plus } from '../../../platform/clock.ts';
import { choice, date, id, parseInput, requirePeriod, setOf } from '../../../platform/input.ts';
import { Failure } from '../../../platform/problems.ts';
import { messages } from '../messages.ts';
import type * as Schema from '../schema.generated.ts';
import { wantedKeys, type Dimension } from './dimensions.ts';

const MAX_VALUES = 100;

export type Arguments = Schema.QueryAcceptanceStatisticsArgs;

/** All that decides an answer, so that two equal questions may share one. */
export interface Question {
  /** Whose rows the caller may count. */
  own: { column: 'department_id' | 'prefecture_code' | 'hospital_id'; value: string | null };
  since: Date;
  before: Date;
  by: Dimension[];
  wanted: [Dimension, string[]][];
}

const some = <Item>(item: z.ZodType<Item>): z.ZodType<Item[] | null | undefined> =>
  setOf(item, MAX_VALUES).nullish();

const rules = z.object({
  from: date,
  to: date,
  filter: z
    .object({
      departmentIds: some(id),
      crewIds: some(id),
      crewNames: some(z.string()),
      hospitalIds: some(id),
      hospitalNames: some(z.string()),
      accidentTypes: some(choice<Schema.AccidentType>()),
      severities: some(choice<Schema.Severity>()),
      ageClasses: some(choice<Schema.AgeClass>()),
      unknown: some(choice<Dimension>()),
    })
    .partial()
    .nullish(),
});

const OWN_COLUMNS: Partial<Record<Role, Question['own']['column']>> = {
  FIRE_DEPARTMENT: 'department_id',
  DISPATCHER: 'department_id',
  PREFECTURE: 'prefecture_code',
  REVIEWER: 'prefecture_code',
  HOSPITAL: 'hospital_id',
};

function ownOf(actor: Actor): Question['own'] {
  const column = OWN_COLUMNS[actor.role];
  if (!column) throw new Error(`${actor.role} has no statistics`);
  const value = column === 'prefecture_code' ? actor.prefectureCode : organisationOf(actor);
  return { column, value };
}

// Finer groups would tell a hospital what became of a patient whom it declined and no longer sees.
const OPEN_TO_HOSPITALS: Dimension[] = ['DAY', 'MONTH', 'HOSPITAL'];

export function questionOf(actor: Actor, args: Arguments): Question {
  const { from, to, filter } = parseInput(rules, args);
  requirePeriod(from, to);
  const by = (args.by ?? []).flatMap((dimension): Dimension[] =>
    dimension === 'CREW' ? ['DEPARTMENT', 'CREW'] : [dimension],
  );
  const wanted = wantedKeys(filter ?? {});
  const isFine = wanted.length > 0 || by.some((each) => !OPEN_TO_HOSPITALS.includes(each));
  if (actor.role === 'HOSPITAL' && isFine) throw new Failure(403, messages.FORBIDDEN());
  return {
    own: ownOf(actor),
    since: japanMidnight(from),
    before: plus(japanMidnight(to), DAY),
    by: [...new Set(by)],
    wanted,
  };
}

// What an operating plan (運航要領) holds, and what makes one valid.
import { z } from 'zod';
import { date } from '../../../platform/input.ts';
import { prefectureCode } from '../../../platform/japan.ts';
import { Refusal, refusal, type Problem } from '../../../platform/problems.ts';
import { isPhrase } from '../criteria/phrases.ts';
import { messages } from '../messages.ts';

const key = z.string().regex(/^[a-z][a-z0-9-]{0,39}$/);
const name = z.string().trim().min(1).max(200);
const clockTime = z.string().regex(/^([01]\d|2[0-3]):[0-5]\d$/);
const minutes = z.int().min(0).max(180);
const phrases = z.array(z.string().refine(isPhrase, 'Not a phrase; see docs/heli.md')).max(50);
const named = z.strictObject({ id: key, name });

const keyword = named.extend({
  group: name,
  fromAge: z.int().min(0).max(120).optional(),
  phrases: phrases.min(1),
  except: phrases.default([]),
});

const criteria = z.strictObject({
  prefectureCode,
  name,
  keywords: z.array(keyword).max(200),
  findings: z.array(named.extend({ group: name, despiteArrest: z.boolean().default(false) })),
});

const department = named.extend({
  phone: name.optional(),
  municipalities: z.array(
    z.strictObject({ code: z.string().regex(/^\d{5}$/), name, flightMinutes: minutes.min(1) }),
  ),
});

const hospital = named.extend({
  prefectureCode,
  nationalListId: name.optional(),
  phone: name.optional(),
  department: key.optional(),
  pad: z.enum(['ROOFTOP', 'GROUND', 'OFF_SITE']),
  padName: name,
  needsAmbulance: z.boolean(),
  needsWatering: z.boolean(),
});

const month = z.strictObject({
  month: z.int().min(1).max(12),
  sunrise: clockTime,
  sunset: clockTime,
  standbyFrom: clockTime,
  standbyUntil: clockTime,
});

const shape = z.strictObject({
  key,
  name,
  effectiveFrom: date,
  base: z.strictObject({
    hospital: key,
    latitude: z.number().min(20).max(46),
    longitude: z.number().min(122).max(154),
  }),
  cruiseKmPerHour: z.number().min(50).max(400),
  maxPatients: z.int().min(1).max(2),
  minutes: z.strictObject({
    toTakeOff: minutes,
    onScene: minutes,
    toLeave: minutes,
    homeBeforeStandbyEnds: minutes,
  }),
  months: z.array(month).length(12),
  departments: z.array(department).min(1),
  hospitals: z.array(hospital).min(1),
  /** The first are the plan's own, and stand in for a prefecture whose criteria it lacks. */
  criteria: z.tuple([criteria], criteria),
  exclusions: z.array(named),
  neighbours: z.array(
    z.strictObject({ name, phone: name.optional(), prefectureCodes: z.array(prefectureCode) }),
  ),
  disaster: z.strictObject({
    rangeKm: z.number().positive(),
    approvers: z.array(
      named.extend({
        prefectureCode: prefectureCode.optional(),
        onlyBeyondRange: z.boolean().default(false),
      }),
    ),
  }),
});

export type Definition = z.output<typeof shape>;
export type WrittenDefinition = z.input<typeof shape>;
export type Plan = Definition & { version: number };
export type Criteria = z.output<typeof criteria>;
export type Keyword = z.output<typeof keyword>;
export type PlanHospital = z.output<typeof hospital>;
export type PlanDepartment = z.output<typeof department>;
export type Month = z.output<typeof month>;

const ids = (entries: { id: string }[]): string[] => entries.map(({ id }) => id);

function contradictions(plan: Definition): Problem[] {
  const lists: Record<string, (string | number)[]> = {
    months: plan.months.map((each) => each.month),
    'departments, hospitals': ids([...plan.departments, ...plan.hospitals]),
    municipalities: plan.departments.flatMap((each) => each.municipalities.map(({ code }) => code)),
    criteria: plan.criteria.map((each) => each.prefectureCode),
    exclusions: ids(plan.exclusions),
    approvers: ids(plan.disaster.approvers),
  };
  for (const [index, { keywords, findings }] of plan.criteria.entries())
    lists[`criteria.${index}`] = ids([...keywords, ...findings]);
  const repeats = Object.entries(lists).flatMap(([list, values]) =>
    values
      .filter((value, index) => values.indexOf(value) < index)
      .map((value) => messages.PLAN_REPEATS(list, String(value))),
  );
  const dangling = [
    ...[plan.base.hospital].filter((id) => !ids(plan.hospitals).includes(id)),
    ...plan.hospitals
      .flatMap((each) => each.department ?? [])
      .filter((id) => !ids(plan.departments).includes(id)),
  ];
  const dark = plan.months.filter(
    (each) =>
      each.standbyFrom < each.sunrise ||
      each.standbyUntil <= each.standbyFrom ||
      each.sunset < each.standbyUntil,
  );
  return [
    ...repeats,
    ...dangling.map(messages.PLAN_LACKS_ENTRY),
    ...dark.map((each) => messages.PLAN_HOURS_INVALID(each.month)),
  ];
}

/** Refuses with every fault, each naming its place in the plan. */
export function readDefinition(written: unknown): Definition {
  const { data, error } = shape.safeParse(written);
  const problems = data
    ? contradictions(data)
    : error.issues.map((issue) => {
        const own = issue.code === 'custom' && (issue.params?.problem as Problem | undefined);
        return messages.PLAN_INVALID(issue.path.join('.'), own ? own.text.en : issue.message);
      });
  const [first, ...others] = problems.map((problem) => ({ ...problem, field: ['definition'] }));
  if (first) throw new Refusal([first, ...others]);
  return data as Definition;
}

export function parseDefinition(json: string): Definition {
  let written: unknown;
  try {
    written = JSON.parse(json.replace(/^\uFEFF/, ''));
  } catch (error) {
    throw refusal(messages.PLAN_INVALID('JSON', (error as Error).message), 'definition');
  }
  return readDefinition(written);
}

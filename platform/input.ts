import { z } from 'zod';
import { messages } from './messages.ts';
import { Refusal, refusal, type FieldPath, type Problem } from './problems.ts';

const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/;

export function isId(value: unknown): value is string {
  return typeof value === 'string' && UUID.test(value);
}

/** A list's filter by id. A malformed id matches nothing, as an unknown one does. */
export function idFilter(value: string | null | undefined): string | undefined {
  if (value == null) return undefined;
  return isId(value) ? value : '00000000-0000-0000-0000-000000000000';
}

/** Options for zod's `refine` and `custom`, to report this problem when the check fails. */
export function otherwise(
  problem: Problem,
  ...path: string[]
): { params: { problem: Problem }; path: string[] } {
  return { params: { problem }, path };
}

export const id = z.custom<string>(isId, otherwise(messages.INVALID_ID()));

// Years outside these are typing mistakes, and some are beyond what PostgreSQL stores.
const inLivingMemory = (value: unknown): value is string =>
  typeof value === 'string' && /^(18[89]|19\d|2[01]\d)\d-/.test(value);
const isoDate = z.iso.date();
const isoDateTime = z.iso.datetime({ offset: true });

export const date = z.custom<string>(
  (value) => inLivingMemory(value) && isoDate.safeParse(value).success,
  otherwise(messages.INVALID_DATE()),
);

export const instant = z
  .custom<string>(
    (value) => inLivingMemory(value) && isoDateTime.safeParse(value.toUpperCase()).success,
    otherwise(messages.INVALID_DATE_TIME()),
  )
  .transform((value) => new Date(value));

/** An optional yes or no, where null means no. */
export const flag = z.boolean().nullable().transform(Boolean).optional();

export function between(min: number, max: number): z.ZodNumber {
  const problem = messages.OUT_OF_RANGE(min, max);
  return z.number().refine((value) => value >= min && value <= max, otherwise(problem));
}

function trimmed(max: number): z.ZodType<string> {
  return z
    .string()
    .trim()
    .refine((value) => [...value].length <= max, otherwise(messages.TOO_LONG(max)));
}

/** Optional text, kept as written. Blank is null; left out stays left out. */
export function text(max: number): z.ZodOptional<z.ZodType<string | null>> {
  return trimmed(max)
    .transform((value) => value || null)
    .nullable()
    .optional();
}

export function requiredText(max: number): z.ZodType<string> {
  return trimmed(max).refine(Boolean, otherwise(messages.REQUIRED()));
}

/** Text of a fixed form. Full-width letters and digits read as plain ones. */
export function formatted(pattern: RegExp, ja: string, en: string): z.ZodType<string> {
  return z
    .string()
    .transform((value) => value.normalize('NFKC').trim())
    .refine((value) => pattern.test(value), otherwise(messages.INVALID_VALUE(ja, en)));
}

export const email = formatted(
  /^[^\s@]{1,64}@[^\s@]{1,189}$/,
  'メールアドレス',
  'an e-mail address',
).transform((value) =>
  // What a Japanese keyboard gives for the hyphen and the full stop.
  value
    .toLowerCase()
    .replace(/[\p{Dash}ー]/gu, '-')
    .replaceAll('。', '.'),
);

/** A list in which a repeated item counts once. */
export function setOf<Item>(item: z.ZodType<Item>, max: number): z.ZodType<Item[]> {
  return z
    .array(item)
    .refine((items) => items.length <= max, otherwise(messages.TOO_MANY(max)))
    .transform((items) => [...new Set(items)]);
}

/** A value of a GraphQL enum, which the schema has already checked. */
export function choice<Value extends string>(): z.ZodType<Value> {
  return z.custom<Value>((value) => value != null, otherwise(messages.REQUIRED()));
}

function problemOf(issue: z.core.$ZodIssue): Problem {
  const own = issue.code === 'custom' ? (issue.params?.problem as Problem | undefined) : undefined;
  // GraphQL has checked the types, so any other issue is a null where a value must stay.
  return { ...(own ?? messages.REQUIRED()), field: issue.path.map(String) };
}

export function problemsOf(error: z.ZodError): [Problem, ...Problem[]] {
  return error.issues.map(problemOf) as [Problem, ...Problem[]];
}

/** Refuses with one problem for each wrong field. Fields that were left out are absent. */
export function parseInput<Rules extends z.ZodType>(rules: Rules, input: unknown): z.output<Rules> {
  const result = rules.safeParse(withoutUndefined(input));
  if (!result.success) throw new Refusal(problemsOf(result.error));
  return result.data;
}

function withoutUndefined(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutUndefined);
  if (typeof value !== 'object' || value === null) return value;
  const given = Object.entries(value).filter(([, inner]) => inner !== undefined);
  return Object.fromEntries(given.map(([name, inner]) => [name, withoutUndefined(inner)]));
}

/** PostgreSQL cannot store NUL, and a lone surrogate would silently become U+FFFD. */
export function refuseBrokenText(value: unknown, path: FieldPath = []): void {
  if (typeof value === 'string') {
    const broken = value.includes('\0') || !value.isWellFormed();
    if (broken) throw refusal(messages.INVALID_TEXT(), ...path);
  } else if (typeof value === 'object' && value !== null) {
    for (const [name, inner] of Object.entries(value)) refuseBrokenText(inner, [...path, name]);
  }
}

export function nestsDeeperThan(depth: number, value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return depth === 0 || Object.values(value).some((inner) => nestsDeeperThan(depth - 1, inner));
}

/** For the arguments `from` and `to`, as dates. A missing end is open. */
export function requirePeriod(from?: string | null, to?: string | null): void {
  if (from && to && to < from) throw refusal(messages.PERIOD_REVERSED(), 'to');
}

/** A correction made against an older version would silently undo somebody else's. */
export function requireVersion({ version }: { version: number }, expected?: number | null): void {
  if (expected != null && expected !== version) {
    throw refusal(messages.VERSION_CONFLICT(version), 'expectedVersion');
  }
}

import { z } from 'zod';
import { SECOND } from '../../../../platform/clock.ts';
import { between, instant, otherwise, text } from '../../../../platform/input.ts';
import { messages } from '../messages.ts';

export function wholeSeconds(time: Date): Date {
  return new Date(Math.floor(time.getTime() / SECOND) * SECOND);
}

/** Free text without what a file cannot carry, so that it comes back from one as it left. */
function prose(max: number): z.ZodOptional<z.ZodType<string | null | undefined>> {
  return z
    .string()
    .transform((value) =>
      value
        .replace(/\r\n?/g, '\n')
        .replace(/(?![\n\t])[\p{Cc}\ufffd]/gu, ' ')
        .replace(/[\u180e\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]/g, ''),
    )
    .nullable()
    .pipe(text(max).unwrap() as z.ZodType<string | null, string | null>)
    .optional();
}

export const answer = z.boolean().nullish();
// Several times the beds or the staff of Japan's largest hospital.
const count = between(0, 20_000).nullish();

export const URGENT_FLAGS = [
  'wardCollapse',
  'noPower',
  'noWater',
  'noMedicalGas',
  'noSupplies',
  'manyPatients',
  'staffShortage',
] as const;

export const DAMAGE_FLAGS = [
  'wardCollapse',
  'emergencyRoomCollapse',
  'outpatientCollapse',
  'theatreCollapse',
  'otherCollapse',
  'noPower',
  'noWater',
  'noMedicalGas',
  'pipesDamaged',
  'noFood',
  'noDrugs',
] as const;

/** Any of these may hold a person's name or number. */
export const TEXT_ITEMS = ['note', 'contact', 'outpatientHours'] as const;

export function withoutText<Items extends object>(items: Items | null): Items | null {
  const isText = (name: string): boolean => TEXT_ITEMS.some((item) => item === name);
  return (
    items && (Object.fromEntries(Object.entries(items).filter(([name]) => !isText(name))) as Items)
  );
}

function answers<Name extends string>(names: readonly Name[]): Record<Name, typeof answer> {
  return Object.fromEntries(names.map((name) => [name, answer])) as Record<Name, typeof answer>;
}

const severityCounts = z.object({ severe: count, moderate: count });
const transferCounts = severityCounts.extend({
  ventilator: count,
  oxygen: count,
  stretcher: count,
  escorted: count,
});

export const urgentItems = z.object({
  supportNeeded: answer,
  ...answers(URGENT_FLAGS),
  note: prose(1000),
  contact: prose(200),
  observedAt: instant.transform((time) => wholeSeconds(time).toISOString()).nullish(),
});

export const detailedItems = z
  .object({
    ...answers(DAMAGE_FLAGS),
    noSurgery: answer,
    noDialysis: answer,
    workingBeds: count,
    received: severityCounts.nullish(),
    inHouse: severityCounts.nullish(),
    toTransfer: transferCounts.nullish(),
    canAccept: transferCounts.nullish(),
    outpatientHours: prose(200),
    staffOnDuty: count,
    dmatOnDuty: count,
    note: prose(1000),
  })
  .refine(
    ({ staffOnDuty, dmatOnDuty }) => (dmatOnDuty ?? 0) <= (staffOnDuty ?? Infinity),
    otherwise(messages.MORE_THAN_STAFF(), 'dmatOnDuty'),
  );

export type UrgentItems = z.output<typeof urgentItems>;
export type DetailedItems = z.output<typeof detailedItems>;
export type TransferCounts = z.output<typeof transferCounts>;

/** The items that have a value, over those of `known`. Null if there are none. */
export function filledIn<Items extends object>(
  given: Items | null | undefined,
  known?: Items | null,
): Items | null {
  const items = { ...known } as Record<string, unknown>;
  for (const [name, value] of Object.entries<unknown>({ ...given })) {
    const filled = typeof value === 'object' ? filledIn(value, items[name] as object) : value;
    if (filled != null) items[name] = filled;
  }
  return Object.keys(items).length > 0 ? (items as Items) : null;
}

import { In } from 'typeorm';
import { z } from 'zod';
import { MINUTE, plus } from '../../../platform/clock.ts';
import { loadMany } from '../../../platform/graph/batch.ts';
import { between, choice, instant, otherwise, parseInput } from '../../../platform/input.ts';
import { messages as platform } from '../../../platform/messages.ts';
import { refusal } from '../../../platform/problems.ts';
import type { WriteContext } from '../../../platform/writes/write.ts';
import { capacityEvent } from '../events/feed.ts';
import { messages } from '../messages.ts';
import type { HospitalPayload } from '../models.ts';
import type * as Schema from '../schema.generated.ts';
import { isStale } from './availability.ts';
import { lockKeptHospital } from './keepers.ts';
import { BedCounts, type BedCount } from './tables.ts';

// An EMR's clock may run a little ahead of the hub's.
const CLOCK_SKEW = 5 * MINUTE;

const rules = z.object({
  beds: z
    // Japan's largest hospital has about 1,400 beds.
    .array(
      z.object({
        kind: choice<Schema.BedKind>(),
        free: between(0, 2000).nullable(),
        unlessNewerThan: instant.nullish(),
      }),
    )
    .refine((beds) => beds.length > 0, otherwise(platform.REQUIRED()))
    .refine(
      (beds) => new Set(beds.map(({ kind }) => kind)).size === beds.length,
      otherwise(messages.KIND_REPEATED()),
    ),
  countedAt: instant.nullish(),
});

export const loadBeds = loadMany<BedCount>(
  ({ hospitalId }) => hospitalId,
  ({ db }, ids) => db.find(BedCounts, { where: { hospitalId: In(ids) }, order: { kind: 'ASC' } }),
);

export function reportBeds(
  context: WriteContext,
  input: Schema.BedsReportInput,
): Promise<HospitalPayload> {
  const { beds, countedAt } = parseInput(rules, input);
  return context.write(async (tx) => {
    if (countedAt && countedAt > plus(tx.now, CLOCK_SKEW))
      throw refusal(messages.COUNTED_IN_FUTURE(), 'countedAt');
    const reportedAt = countedAt && countedAt < tx.now ? countedAt : tx.now;
    const hospital = await lockKeptHospital(tx);
    const key = { hospitalId: hospital.id };
    const known = await tx.db.findBy(BedCounts, key);
    const newest = beds.filter(({ kind, unlessNewerThan }) => {
      const limit = unlessNewerThan && unlessNewerThan < reportedAt ? unlessNewerThan : reportedAt;
      return known.every((count) => count.kind !== kind || count.reportedAt <= limit);
    });
    if (newest.length === 0) return key;

    const staleAnnounced = isStale({ reportedAt }, tx.now);
    const counts = newest.flatMap(({ kind, free }) =>
      free === null ? [] : { ...key, kind, free, reportedAt, staleAnnounced },
    );
    await tx.db.delete(BedCounts, { ...key, kind: In(newest.map(({ kind }) => kind)) });
    await tx.db.insert(BedCounts, counts);
    tx.publish(capacityEvent('BEDS_REPORTED', hospital));
    return key;
  });
}

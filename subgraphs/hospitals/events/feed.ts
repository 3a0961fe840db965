import { In } from 'typeorm';
import { z } from 'zod';
import type { Database } from '../../../platform/database/database.ts';
import { audience } from '../../../platform/events/audience.ts';
import { Feed } from '../../../platform/events/feed-fields.ts';
import { appendEvents, type NewEvent } from '../../../platform/events/feed.ts';
import { otherwise, parseInput, setOf } from '../../../platform/input.ts';
import { areaCode } from '../../../platform/japan.ts';
import { messages } from '../../../platform/messages.ts';
import type { CapacityEvent } from '../models.ts';
import { Hospitals, type Hospital } from '../register/tables.ts';
import type { CapacityEventKind } from '../schema.generated.ts';

export const capacityFeed = new Feed<CapacityEvent>('capacity', () => [audience.everyone]);

const filter = z.object({
  areaCodes: setOf(areaCode, 100)
    .refine((codes) => codes.length > 0, otherwise(messages.REQUIRED()))
    .nullish(),
});

/** The keys of a reader who wants only some areas; undefined for one who wants all. */
export function narrowedKeys(args: { areaCodes?: readonly string[] | null }): string[] | undefined {
  return parseInput(filter, args).areaCodes?.map(audience.area);
}

export function capacityEvent(
  kind: CapacityEventKind,
  { id, areaCode }: Pick<Hospital, 'id' | 'areaCode'>,
): NewEvent {
  return {
    feed: capacityFeed.name,
    kind,
    data: { hospitalId: id } satisfies CapacityEvent['data'],
    audience: [audience.everyone, ...(areaCode ? [audience.area(areaCode)] : [])],
  };
}

/** One event for each hospital, about what the hub derived itself and so does not audit. */
export async function announceDerived(
  db: Database,
  kind: CapacityEventKind,
  hospitalIds: readonly string[],
  now: Date,
): Promise<void> {
  if (hospitalIds.length === 0) return;
  const where = { id: In(hospitalIds) };
  const hospitals = await db.find(Hospitals, { where, order: { serial: 'ASC' } });
  const events = hospitals.map((hospital) => capacityEvent(kind, hospital));
  await appendEvents(db, events, now);
}

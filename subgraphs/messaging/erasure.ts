import { IsNull, LessThanOrEqual } from 'typeorm';
import type { Reaction } from '../../platform/background/reactions.ts';
import { DAY, plus } from '../../platform/clock.ts';
import type { PatientFeedEvent } from '../../platform/events/shared-feeds.ts';
import type { Context } from '../../platform/services.ts';
import { Deliveries } from './deliveries/tables.ts';
import { Notices } from './notices/tables.ts';
import { Outbox } from './sms/tables.ts';

/** What was sent about a patient is kept for as long as their identity is. */
export const eraseWithPatient: Reaction<PatientFeedEvent> = {
  name: 'messaging erasure',
  feed: 'patients',
  async handle({ db }, { kind, data: { patientId } }) {
    if (kind !== 'ERASED') return;
    for (const table of [Deliveries, Notices, Outbox])
      await db.delete(table.options.name, { patientId });
  },
};

/** What was sent about no patient is kept for as long. */
export async function eraseOtherNotices({ db, clock, settings }: Context): Promise<void> {
  const createdAt = LessThanOrEqual(plus(clock.now(), -settings.retentionDays * DAY));
  for (const table of [Deliveries, Notices, Outbox])
    await db.delete(table.options.name, { patientId: IsNull(), createdAt });
}

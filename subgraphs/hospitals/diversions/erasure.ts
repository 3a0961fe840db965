import { IsNull, LessThanOrEqual, Not } from 'typeorm';
import { DAY, plus } from '../../../platform/clock.ts';
import { updateRows } from '../../../platform/database/rows.ts';
import type { Context } from '../../../platform/services.ts';
import { Diversions } from './tables.ts';

/** A diversion may last a year, and crews need its note until it ends. */
export async function eraseDiversionNotes({ db, clock, settings }: Context): Promise<void> {
  const until = LessThanOrEqual(plus(clock.now(), -settings.retentionDays * DAY));
  await updateRows(db, Diversions, { until, note: Not(IsNull()) }, { note: null });
}

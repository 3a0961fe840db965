import { organisationOf } from '../../../platform/access/actor.ts';
import { insertRow } from '../../../platform/database/rows.ts';
import { page, type Connection, type PageArguments } from '../../../platform/graph/paging.ts';
import type { Context } from '../../../platform/services.ts';
import type { Transaction } from '../../../platform/writes/write.ts';
import { Tombstones, type Patient, type Tombstone } from '../tables.ts';

/** For a step that takes the patient from their destination, whose EMR may have a copy to cancel. */
export async function leaveTombstone({ db, now }: Transaction, patient: Patient): Promise<void> {
  const { id: patientId, number: patientNumber, status, destinationId: hospitalId } = patient;
  if (status !== 'CONFIRMED' || !hospitalId) return;
  await insertRow(db, Tombstones, { patientId, hospitalId, patientNumber, endedAt: now });
}

export function listTombstones(
  { db, actor }: Context,
  args: PageArguments,
): Promise<Connection<Tombstone>> {
  const own = db
    .createQueryBuilder(Tombstones, 'tombstone')
    .where({ hospitalId: organisationOf(actor) });
  return page(own, args, 'oldest first');
}

import type { Actor } from '../../../platform/access/actor.ts';
import { lockName } from '../../../platform/database/database.ts';
import type { Transaction, WriteContext } from '../../../platform/writes/write.ts';

/** For code that the access rule has already limited to a prefecture's office. */
export function prefectureOf(actor: Actor): string {
  if (!actor.prefectureCode) throw new Error(`${actor.role} belongs to no prefecture`);
  return actor.prefectureCode;
}

/** A prefecture's modes and reports take turns, so that no report straddles the start of a drill. */
export function changingPrefecture<Outcome extends object>(
  context: WriteContext,
  change: (tx: Transaction) => Promise<Outcome>,
): Promise<Outcome> {
  return context.write(async (tx) => {
    await lockName(tx.db, `disaster ${context.actor.prefectureCode}`);
    return change({ ...tx, now: tx.clock.now() });
  });
}

// The hub ends a session without adding an entry, so steps that arrive late still find their place.
import type { Transaction } from '../../../platform/writes/write.ts';
import { saveLog } from '../logs/save.ts';
import { Entries, Logs, type Log } from '../logs/tables.ts';

/** Ends a locked, open session at that time, or at its last step if that is later. */
export async function endSession(tx: Transaction, log: Log, at: Date): Promise<Log> {
  const last = await tx.db.findOne(Entries, {
    where: { logId: log.id },
    order: { number: 'DESC' },
  });
  const endedAt = new Date(Math.max(+at, +(last?.at ?? log.startedAt)));
  return saveLog(
    tx,
    log,
    { state: 'STOPPED', endedAt, endedAutomatically: true },
    { kind: 'ENDED', audience: log.told },
  );
}

export async function endSessionsOf(tx: Transaction, incidentId: string, at: Date): Promise<void> {
  const open = await tx.db.find(Logs, {
    where: { incidentId, state: 'OPEN' },
    order: { serial: 'ASC' },
    lock: { mode: 'for_no_key_update' },
  });
  for (const log of open) await endSession(tx, log, at);
}

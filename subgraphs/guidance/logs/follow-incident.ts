// What a log takes from its incident: the time of the call, the dispatch, and the end.
import { updateRows } from '../../../platform/database/rows.ts';
import type { Transaction } from '../../../platform/writes/write.ts';
import type { Incident } from '../ports.ts';
import { endSession } from '../sessions/end.ts';
import { keepRevision } from './history.ts';
import { changedFrom, saveLog } from './save.ts';
import { isSession, Logs, type Log } from './tables.ts';

/** Guidance cannot have begun before the call, so a later time of call stops at its start. */
function timesFrom({ calledAt, openedAt, dispatchedAt }: Incident, log: Log): Partial<Log> {
  const call = new Date(Math.min(+(calledAt ?? openedAt), +log.startedAt));
  return changedFrom(log, {
    ...(log.followsCall && { calledAt: call }),
    // A log entered with its own time of call may be of long before the hub heard of any crew.
    ...((isSession(log) || log.followsCall) && { dispatchedAt: log.dispatchedAt ?? dispatchedAt }),
  });
}

/** A session that somebody began or took up again after the incident had closed goes on. */
export function endsWith({ closedAt }: Incident, log: Log): boolean {
  return log.state === 'OPEN' && closedAt !== null && +closedAt !== log.incidentClosedAt?.getTime();
}

/**
 * Brings a locked log up to its incident, and gives it as it then is. The incident was read before
 * the lock, so the log may already agree with a later version.
 */
export async function followIncident(
  tx: Transaction,
  before: Log,
  incident: Incident,
  crewReachedAt: Date | null = null,
): Promise<Log> {
  if (incident.version <= (before.incidentVersion ?? 0)) return before;
  const seen = { incidentVersion: incident.version, incidentClosedAt: incident.closedAt };
  await updateRows(tx.db, Logs, { id: before.id }, seen);
  let log: Log = { ...before, ...seen };

  const times = log.erasedAt ? {} : timesFrom(incident, log);
  if (times.calledAt) await keepRevision(tx, log, { calledAt: times.calledAt });
  if (times.calledAt ?? times.dispatchedAt) {
    // A crew that has just been sent is briefed with an event of its own.
    const audience = log.told.filter((key) => incident.audience.includes(key));
    log = await saveLog(tx, log, times, { kind: 'CORRECTED', audience });
  }
  if (!incident.closedAt || !endsWith(incident, before)) return log;
  const endedAt = Math.min(+incident.closedAt, +(crewReachedAt ?? Infinity));
  return endSession(tx, log, new Date(endedAt));
}

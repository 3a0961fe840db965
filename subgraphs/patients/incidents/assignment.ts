import { IsNull } from 'typeorm';
import { updateRows } from '../../../platform/database/rows.ts';
import type { Transaction } from '../../../platform/writes/write.ts';
import { differences } from '../history/revisions.ts';
import { Patients, type Patient } from '../record/tables.ts';
import { announceIncident } from './feed.ts';
import { Incidents, type Incident } from './tables.ts';

/** Times the sending of the first crew. A crew that opens its own incident was sent before that. */
export function dispatching(
  { actor, now }: Transaction,
  before: Pick<Incident, 'crewIds' | 'dispatchedAt'>,
  crewIds: readonly string[] = [],
): Pick<Incident, 'dispatchedAt'> {
  const isFirst = before.crewIds.length === 0 && crewIds.length > 0 && !actor.crewId;
  return { dispatchedAt: before.dispatchedAt ?? (isFirst ? now : null) };
}

/** Saves a locked incident as a new version, unless nothing changes. */
export async function saveIncident(
  tx: Transaction,
  before: Incident,
  changes: Partial<Incident>,
): Promise<void> {
  if (differences(before, changes).length === 0) return;
  const written = {
    ...changes,
    ...dispatching(tx, before, changes.crewIds),
    version: before.version + 1,
  };
  await updateRows(tx.db, Incidents, { id: before.id }, written);
  const kind = changes.erasedAt
    ? 'ERASED'
    : changes.closedAt && !before.closedAt
      ? 'CLOSED'
      : 'UPDATED';
  announceIncident(tx, kind, { ...before, ...written }, before.activeCrewIds);
}

/** A crew is on an incident while it has an open patient there, and the last to leave closes it. */
export async function settleCrew(tx: Transaction, { incidentId, crewId }: Patient): Promise<void> {
  const lock = { mode: 'for_no_key_update' } as const;
  const incident = await tx.db.findOneOrFail(Incidents, { where: { id: incidentId }, lock });
  const busy = await tx.db.existsBy(Patients, { incidentId, crewId, closedAt: IsNull() });
  const active = new Set(incident.activeCrewIds);
  if (busy) active.add(crewId);
  else active.delete(crewId);
  await saveIncident(tx, incident, {
    crewIds: [...new Set([...incident.crewIds, crewId])],
    activeCrewIds: [...active],
    closedAt: active.size > 0 ? null : (incident.closedAt ?? tx.now),
  });
}

import { IsNull } from 'typeorm';
import { lockRow, updateRows } from '../../../platform/database/rows.ts';
import type { Transaction } from '../../../platform/writes/write.ts';
import { differences } from '../history/revisions.ts';
import { missing } from '../messages.ts';
import { Patients, type Patient } from '../record/tables.ts';
import { announceIncident } from './feed.ts';
import { IncidentMissions, Incidents, type Incident } from './tables.ts';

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
  announceIncident(tx, kind, { ...before, ...written }, before);
}

/** For a caller whose right to the incident follows from something else that it holds. */
export function lockAnyIncident({ db }: Transaction, id: string): Promise<Incident> {
  return lockRow(db, Incidents, { id }, missing.incident, 'incidentId');
}

/** An incident closes by itself once its last crew has finished and no mission is under way. */
export async function closingTime(
  { db, now }: Transaction,
  { id, closedAt }: Incident,
  activeCrewIds: readonly string[],
): Promise<Date | null> {
  if (activeCrewIds.length > 0) return null;
  if (closedAt) return closedAt;
  return (await db.existsBy(IncidentMissions, { incidentId: id, underWay: true })) ? null : now;
}

/** A crew is on an incident while it has an open patient there. */
export async function settleCrew(
  tx: Transaction,
  { incidentId, crewId }: Pick<Patient, 'incidentId' | 'crewId'>,
): Promise<void> {
  const incident = await lockAnyIncident(tx, incidentId);
  const busy = await tx.db.existsBy(Patients, { incidentId, crewId, closedAt: IsNull() });
  const active = new Set(incident.activeCrewIds);
  if (busy) active.add(crewId);
  else active.delete(crewId);
  await saveIncident(tx, incident, {
    crewIds: [...new Set([...incident.crewIds, crewId])],
    activeCrewIds: [...active],
    closedAt: await closingTime(tx, incident, [...active]),
  });
}

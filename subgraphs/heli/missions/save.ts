// How a mission changes: a new version, its step, the calls that fall due, and its event.
import { randomUUID } from 'node:crypto';
import { insertRow, updateRows } from '../../../platform/database/rows.ts';
import { refusal } from '../../../platform/problems.ts';
import type { Transaction } from '../../../platform/writes/write.ts';
import { messages, missing } from '../messages.ts';
import { noteCallsDue } from '../telling/calls.ts';
import { announceStep, announceUpdate, partiesTold } from '../telling/parties-told.ts';
import type { News } from '../telling/texts.ts';
import { partyIdsOf, visibleMissions } from './parties.ts';
import { Missions, Steps, type Mission, type StepRecord } from './tables.ts';

export type Taken = Pick<StepRecord, 'step' | 'at' | 'party'> &
  Partial<Pick<StepRecord, 'note' | 'agreement'>>;

export async function recordStep(
  tx: Transaction,
  before: Mission | null,
  after: Mission,
  taken: Taken,
): Promise<void> {
  const { note = null, agreement = null } = taken;
  const record = { ...taken, note, agreement, id: randomUUID(), missionId: after.id };
  await insertRow(tx.db, Steps, {
    ...record,
    recordedAt: tx.now,
    actorId: tx.actor.id,
    told: partiesTold(tx, after, taken),
  });
  await noteCallsDue(tx, before, after, taken.step);
  announceStep(tx, before, after, taken);
}

export async function saveMission(
  tx: Transaction,
  before: Mission,
  changes: Partial<Mission>,
  taken: Taken,
): Promise<Mission> {
  const written = {
    ...changes,
    partyIds: partyIdsOf({ ...before, ...changes }),
    version: before.version + 1,
  };
  await updateRows(tx.db, Missions, { id: before.id }, written);
  const after = { ...before, ...written };
  await recordStep(tx, before, after, taken);
  return after;
}

/** A change that is no step of the mission's course. */
export async function updateMission(
  tx: Transaction,
  before: Mission,
  changes: Partial<Mission>,
  news: News[] = [],
): Promise<void> {
  const written = { ...changes, version: before.version + 1 };
  await updateRows(tx.db, Missions, { id: before.id }, written);
  announceUpdate(tx, before, { ...before, ...written }, news);
}

export async function lockMission(tx: Transaction, missionId: string): Promise<Mission> {
  const mission = await visibleMissions(tx)
    .andWhere('mission.id = :missionId', { missionId })
    .setLock('for_no_key_update')
    .getOne();
  if (!mission) throw refusal(missing.mission, 'missionId');
  if (mission.erasedAt) throw refusal(messages.ERASED(), 'missionId');
  return mission;
}

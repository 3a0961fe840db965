// A mission that has chosen a landing point hears when it closes.
import { In } from 'typeorm';
import { HOUR, plus } from '../../../platform/clock.ts';
import type { Transaction } from '../../../platform/writes/write.ts';
import type { LandingPoint } from '../landing-points/tables.ts';
import { ALL_PARTIES } from '../missions/parties.ts';
import { Missions, numberOf, type Mission } from '../missions/tables.ts';
import { UNDER_WAY } from '../missions/transitions.ts';
import { publish } from './feed.ts';
import { audienceOf, recipientsOf } from './parties-told.ts';
import { clockOf } from './texts.ts';

// A closure that begins later than this cannot meet a flight of today's.
const HORIZON = 12 * HOUR;

function isBoundFor(
  { rendezvous, landedAt, destination, arrivedAt }: Mission,
  pointId: string,
): boolean {
  return (
    (rendezvous?.landingPointId === pointId && !landedAt) ||
    (destination?.landingPointId === pointId && destination.transport === 'AIR' && !arrivedAt)
  );
}

/** A reopening is an event without a notice. */
export async function announceClosure(
  tx: Transaction,
  { id, name, closedFrom }: LandingPoint,
): Promise<void> {
  const missions = await tx.db.findBy(Missions, { status: In(UNDER_WAY) });
  const isNear = closedFrom && closedFrom < plus(tx.now, HORIZON);
  for (const mission of missions.filter((each) => isBoundFor(each, id))) {
    const missionNumber = numberOf(mission);
    const text = `【ドクターヘリ 離着陸場所の閉鎖】${missionNumber}\n${name}は ${clockOf(closedFrom)} から使えません。別の場所を選んでください。`;
    const told =
      isNear && !mission.drill ? [{ recipients: recipientsOf(mission, ALL_PARTIES), text }] : [];
    const kind = closedFrom ? 'LANDING_POINT_CLOSED' : 'LANDING_POINT_REOPENED';
    publish(tx, kind, { missionId: mission.id, missionNumber, told }, audienceOf(mission));
  }
}

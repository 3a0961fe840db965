// Annexes 8 and 9: who is told of each step. Every party can follow all of them live.
import { audience } from '../../../platform/events/audience.ts';
import type { Transaction } from '../../../platform/writes/write.ts';
import { ALL_PARTIES, PARTIES } from '../missions/parties.ts';
import type { Taken } from '../missions/save.ts';
import { numberOf, type Mission } from '../missions/tables.ts';
import { CALLED_OFF, STANDING_DOWN } from '../missions/transitions.ts';
import type { MissionParty, MissionStep } from '../schema.generated.ts';
import { publish, type Recipient, type Told } from './feed.ts';
import { noLongerNeeded, textOf, textOfNews, type News } from './texts.ts';

const PICK_UP: MissionParty[] = ['DEPARTMENT', 'CREW', 'SITE_DEPARTMENT', 'SENDING_HOSPITAL'];
const RECEIVING: MissionParty[] = ['RECEIVING_HOSPITAL', 'RECEIVING_DEPARTMENT'];

/** The numbers are the annexes' rows. */
const TOLD: Partial<Record<MissionStep, MissionParty[]>> = {
  ARRANGE: ['DESK', 'DEPARTMENT', 'SENDING_HOSPITAL', ...RECEIVING], // 9: 1-1 to 1-4, 1-8
  AGREE: ['SENDING_HOSPITAL', 'DEPARTMENT'],
  REQUEST: ['DESK', ...PICK_UP], // 8: 1-3, 1-6; 9: 1-12
  ACCEPT: [...PICK_UP, ...RECEIVING], // 8: 1-4; 9: 1-15, 5-1, 5-4
  DECLINE: [...PICK_UP, ...RECEIVING],
  TAKE_OFF: ['DEPARTMENT', 'SENDING_HOSPITAL'],
  SET_RENDEZVOUS: ['DESK', ...PICK_UP], // 8: 1-3, 1-4, 1-6, 1-8; 9: 1-7, 1-13
  REPORT_SCENE: ['DESK'], // 2-1
  CONFIRM_SAFETY: ['DESK', 'DEPARTMENT'], // 3-1
  REPORT_ETA: PICK_UP, // 8: 1-9; 9: 1-19
  LAND: ['DESK', 'DEPARTMENT', 'SENDING_HOSPITAL'],
  CONTACT: ['DESK'],
  CHOOSE_HOSPITAL: ['DESK', 'DEPARTMENT', 'CREW', 'SENDING_HOSPITAL', ...RECEIVING], // 8: 5-2 to 5-4
  SET_HOSPITAL_PAD: ['DESK', 'CREW', 'SENDING_HOSPITAL', ...RECEIVING], // 8: 5-6; 9: 1-11
  DEPART: ['DESK', ...RECEIVING],
  REPORT_HOSPITAL_ETA: RECEIVING, // 8: 5-7; 9: 5-3, 5-7
  CONFIRM_PAD_SAFETY: ['DESK'], // 6-1
  ARRIVE: ['DESK', ...RECEIVING],
  HAND_OVER: ['DESK', 'DEPARTMENT', 'SENDING_HOSPITAL'],
  RELEASE: ALL_PARTIES,
  CANCEL: ALL_PARTIES,
  ABORT: ALL_PARTIES,
  REMOVE_PATIENT: ['DESK', 'CREW'],
};

const NEWS_TOLD: Record<News, MissionParty[]> = {
  SCENE_CORRECTED: ['DESK'],
  INCIDENT_CLOSED: ['DESK'],
  PATIENT_CHOICE_DUE: ['MEDIC', 'CREW'],
};

/** Whatever is recorded after a mission was called off, such as its take-off, must not be its last news. */
function toldOf({ status }: Mission, { step }: Taken): MissionParty[] {
  const isLate = CALLED_OFF.includes(status) && !STANDING_DOWN.includes(step);
  return isLate ? [] : (TOLD[step] ?? []);
}

export function recipientsOf(mission: Mission, parties: MissionParty[]): Recipient[] {
  const organisationIds = parties
    .filter((party) => party !== 'CREW')
    .flatMap((party) => PARTIES[party].of(mission) ?? []);
  const { departmentId, crewIds } = mission;
  return [
    ...[...new Set(organisationIds)].map((organisationId) => ({ organisationId })),
    ...(departmentId && parties.includes('CREW')
      ? crewIds.map((crewId) => ({ organisationId: departmentId, crewId }))
      : []),
  ];
}

export function audienceOf({
  drill,
  partyIds,
  operatorId,
  departmentId,
  crewIds,
}: Mission): string[] {
  const organisationIds = partyIds.filter(
    (id) => !drill || id === operatorId || id === departmentId,
  );
  return [...organisationIds.map(audience.organisation), ...crewIds.map(audience.crew)];
}

/** The aircraft shares its organisation with its desk, and a step of the hub's own has no author. */
function othersAmong(
  { actor }: Transaction,
  { party }: Taken,
  recipients: Recipient[],
): Recipient[] {
  const author =
    party && !['PILOT', 'MEDIC'].includes(party) ? (actor.crewId ?? actor.organisationId) : null;
  return recipients.filter(({ organisationId, crewId }) => (crewId ?? organisationId) !== author);
}

/** The parties that a step's notice reaches. A hospital with no account has to be telephoned. */
export function partiesTold(tx: Transaction, mission: Mission, taken: Taken): MissionParty[] {
  if (mission.drill) return [];
  return toldOf(mission, taken)
    .filter((party) => party !== 'RECEIVING_HOSPITAL' || mission.destination?.isMember)
    .filter((party) => othersAmong(tx, taken, recipientsOf(mission, [party])).length > 0);
}

function noticesOf(tx: Transaction, before: Mission | null, after: Mission, taken: Taken): Told[] {
  const concerned = recipientsOf(after, toldOf(after, taken));
  const recipients = othersAmong(tx, taken, concerned);
  const standsDown = STANDING_DOWN.includes(taken.step);
  // The author's colleagues, and its own screen, last heard that the aircraft was coming.
  const authors =
    standsDown && after.acceptedAt ? concerned.filter((each) => !recipients.includes(each)) : [];
  const text = textOf(after, taken);
  const dropped = (before?.partyIds ?? []).filter((id) => !after.partyIds.includes(id));
  return [
    { recipients, text, standsDown },
    { recipients: authors, text },
    {
      recipients: dropped.map((organisationId) => ({ organisationId })),
      text: noLongerNeeded(after, taken.at),
      standsDown: true,
    },
  ].filter((notice) => notice.recipients.length > 0);
}

export function announceStep(
  tx: Transaction,
  before: Mission | null,
  after: Mission,
  taken: Taken,
): void {
  const told = after.drill ? [] : noticesOf(tx, before, after, taken);
  const data = { missionId: after.id, missionNumber: numberOf(after), step: taken.step, told };
  publish(tx, 'STEP_TAKEN', data, [...audienceOf(before ?? after), ...audienceOf(after)]);
}

export function announceUpdate(
  tx: Transaction,
  before: Mission,
  after: Mission,
  news: News[],
): void {
  const recipients = recipientsOf(
    after,
    news.flatMap((each) => NEWS_TOLD[each]),
  );
  const text = news.map((each) => textOfNews(after, each, tx.now)).join('\n');
  const warns = news.includes('SCENE_CORRECTED');
  const told = after.drill || recipients.length === 0 ? [] : [{ recipients, text, warns }];
  const data = { missionId: after.id, missionNumber: numberOf(after), told };
  publish(tx, 'MISSION_UPDATED', data, [...audienceOf(before), ...audienceOf(after)]);
}

// Each step of a mission: when it is possible, who may take it, and what it leads to.
import { refusal } from '../../../platform/problems.ts';
import { messages } from '../messages.ts';
import type { MissionParty, MissionStatus, MissionStep } from '../schema.generated.ts';
import type { Mission, Moment } from './tables.ts';

interface Transition {
  from: MissionStatus[];
  when?(mission: Mission): boolean;
  by: MissionParty[] | ((mission: Mission) => MissionParty[]);
  to?: MissionStatus | ((mission: Mission) => MissionStatus);
  stamps?: Moment;
}

const APPROACHING: MissionStatus[] = ['ACCEPTED', 'OUTBOUND'];
const ON_SITE: MissionStatus[] = ['LANDED', 'TREATING'];
/** The migration's unique index has the same list. */
export const COMMITTED: MissionStatus[] = [...APPROACHING, ...ON_SITE, 'TRANSPORTING', 'ARRIVED'];
export const UNDER_WAY: MissionStatus[] = ['ARRANGING', 'REQUESTED', ...COMMITTED];
export const CALLED_OFF: MissionStatus[] = ['DECLINED', 'CANCELLED', 'ABORTED'];

// The desk records what the aircraft and the ground tell it by radio or telephone.
const COCKPIT: MissionParty[] = ['PILOT', 'DESK'];
const DOCTOR: MissionParty[] = ['MEDIC', 'DESK'];
export const SENDERS: MissionParty[] = ['DEPARTMENT', 'CREW', 'SENDING_HOSPITAL', 'DESK'];
const RECEIVERS: MissionParty[] = ['RECEIVING_HOSPITAL', 'RECEIVING_DEPARTMENT', 'DESK'];
const KEEPERS: MissionParty[] = ['DEPARTMENT', 'CREW'];

const isCalledOff = ({ status }: Mission): boolean => CALLED_OFF.includes(status);
const hasWayToHospital = ({ destination }: Mission): boolean => Boolean(destination?.transport);
const goesByAir = ({ destination }: Mission): boolean => destination?.transport === 'AIR';
const isWithPatient = ({ status }: Mission): boolean =>
  status === 'TREATING' || status === 'TRANSPORTING';
export const isAway = (mission: Mission): boolean =>
  Boolean(mission.tookOffAt ?? mission.followsMissionId);

// prettier-ignore
export const TRANSITIONS: Record<MissionStep, Transition> = {
  ARRANGE: { from: [], by: ['SENDING_HOSPITAL', 'DEPARTMENT', 'DESK'] },
  AGREE: { from: ['ARRANGING'], by: ['SENDING_HOSPITAL', 'DEPARTMENT', 'MEDIC', ...RECEIVERS] },
  REQUEST: { from: ['ARRANGING'], to: 'REQUESTED', stamps: 'requestedAt',
    by: ({ padToPad }) => [padToPad ? 'SENDING_HOSPITAL' : 'DEPARTMENT', 'DESK'] },
  ACCEPT: { from: ['REQUESTED'], by: ['DESK'], to: 'ACCEPTED', stamps: 'acceptedAt' },
  DECLINE: { from: ['ARRANGING', 'REQUESTED'], by: ['DESK'], to: 'DECLINED' },
  // A take-off may be reported only after the mission was called off.
  TAKE_OFF: { from: ['ACCEPTED', 'CANCELLED', 'ABORTED'], by: COCKPIT, stamps: 'tookOffAt',
    when: ({ acceptedAt, tookOffAt }) => Boolean(acceptedAt) && !tookOffAt,
    to: (mission) => (isCalledOff(mission) ? mission.status : 'OUTBOUND') },
  SET_RENDEZVOUS: { from: ['ARRANGING', 'REQUESTED', ...APPROACHING], by: [...SENDERS, 'SITE_DEPARTMENT', 'PILOT'] },
  REPORT_SCENE: { from: ['REQUESTED', ...APPROACHING], by: SENDERS },
  CONFIRM_SAFETY: { from: ['REQUESTED', ...COMMITTED], by: [...SENDERS, 'SITE_DEPARTMENT'], stamps: 'safetyConfirmedAt',
    when: ({ rendezvous, safetyConfirmedAt }) => Boolean(rendezvous) && !safetyConfirmedAt },
  REPORT_ETA: { from: APPROACHING, by: COCKPIT },
  LAND: { from: ['OUTBOUND'], by: COCKPIT, to: 'LANDED', stamps: 'landedAt' },
  CONTACT: { from: ['LANDED'], by: [...DOCTOR, 'CREW', 'SENDING_HOSPITAL'], to: 'TREATING', stamps: 'contactedAt' },
  CHOOSE_HOSPITAL: { from: ['TREATING', 'TRANSPORTING'], by: DOCTOR },
  SET_HOSPITAL_PAD: { from: UNDER_WAY.filter((status) => status !== 'ARRIVED'), by: [...RECEIVERS, 'PILOT'], when: goesByAir },
  DEPART: { from: ['TREATING'], by: [...COCKPIT, 'MEDIC'], when: hasWayToHospital, to: 'TRANSPORTING', stamps: 'departedAt' },
  REPORT_HOSPITAL_ETA: { from: [...APPROACHING, ...ON_SITE, 'TRANSPORTING'], by: [...COCKPIT, 'MEDIC'], when: hasWayToHospital },
  CONFIRM_PAD_SAFETY: { from: COMMITTED, by: RECEIVERS, stamps: 'padSafetyConfirmedAt',
    when: (mission) => goesByAir(mission) && !mission.padSafetyConfirmedAt },
  ARRIVE: { from: ['TRANSPORTING'], by: [...COCKPIT, 'MEDIC'], to: 'ARRIVED', stamps: 'arrivedAt' },
  HAND_OVER: { from: ['ARRIVED'], by: [...DOCTOR, 'RECEIVING_HOSPITAL'], to: 'RETURNING', stamps: 'handedOverAt' },
  RELEASE: { from: ['OUTBOUND', ...ON_SITE], by: DOCTOR, to: 'RETURNING',
    when: ({ kind, status }) => kind === 'DISASTER' || status === 'TREATING' },
  CANCEL: { from: ['ARRANGING', 'REQUESTED', ...APPROACHING, ...ON_SITE], by: SENDERS, to: 'CANCELLED' },
  // A patient in the doctor's care still has to reach a hospital, so the aircraft stays committed.
  ABORT: { from: [...APPROACHING, ...ON_SITE, 'TRANSPORTING'], by: COCKPIT,
    when: (mission) => mission.status !== 'TRANSPORTING' || goesByAir(mission),
    to: (mission) => (isWithPatient(mission) ? 'TREATING' : 'ABORTED') },
  RETURN: { from: ['RETURNING', 'CANCELLED', 'ABORTED'], by: COCKPIT, stamps: 'endedAt',
    when: ({ endedAt }) => !endedAt,
    to: (mission) => (isCalledOff(mission) ? mission.status : 'COMPLETED') },
  GO_ON: { from: [], by: ['DESK'] },
  ADD_NOTE: { from: [], by: [] },
  // A patient may be registered only after the flight. The doctor chooses only among those in question.
  ADD_PATIENT: { from: [...UNDER_WAY, 'RETURNING', 'COMPLETED'],
    by: ({ candidateIds, acceptedAt }) => (acceptedAt && candidateIds.length > 0 ? [...KEEPERS, 'MEDIC'] : KEEPERS) },
  // The wrong one can be taken off for as long as the mission shares them.
  REMOVE_PATIENT: { from: [...UNDER_WAY, 'RETURNING', 'COMPLETED', 'CANCELLED'], by: [...KEEPERS, ...DOCTOR],
    when: (mission) => mission.patientIds.length > 0 && (!isCalledOff(mission) || Boolean(mission.contactedAt)) },
};

export function takers(mission: Mission, step: MissionStep): MissionParty[] {
  const { by } = TRANSITIONS[step];
  return typeof by === 'function' ? by(mission) : by;
}

/** The steps possible now; with `parties`, only those that one of them may take. */
export function allowedSteps(mission: Mission, parties?: MissionParty[]): MissionStep[] {
  return (Object.keys(TRANSITIONS) as MissionStep[]).filter((step) => {
    const transition = TRANSITIONS[step];
    if (
      mission.erasedAt ||
      !transition.from.includes(mission.status) ||
      transition.when?.(mission) === false
    )
      return false;
    return !parties || takers(mission, step).some((party) => parties.includes(party));
  });
}

/** The party as which the caller takes the step. */
export function requireStep(
  mission: Mission,
  step: MissionStep,
  parties: MissionParty[],
): MissionParty {
  const possible = allowedSteps(mission);
  if (!possible.includes(step))
    throw refusal(messages.INVALID_TRANSITION(step, mission.status, possible), 'missionId');
  const party = takers(mission, step).find((each) => parties.includes(each));
  if (party) return party;
  throw refusal(
    messages.NOT_YOUR_STEP(step, takers(mission, step), allowedSteps(mission, parties)),
    'missionId',
  );
}

/** What the table itself changes. */
export function advance(mission: Mission, step: MissionStep, at: Date): Partial<Mission> {
  const { to = mission.status, stamps } = TRANSITIONS[step];
  const status = typeof to === 'function' ? to(mission) : to;
  const moved = status !== mission.status;
  const endsOnTheGround = moved && CALLED_OFF.includes(status) && !isAway(mission);
  return {
    status,
    ...(moved && { statusAt: at }),
    ...(endsOnTheGround && { endedAt: at }),
    ...(step === 'TAKE_OFF' && !mission.followsMissionId && { endedAt: null }),
    ...(stamps && { [stamps]: at }),
  };
}

export const STANDING_DOWN: MissionStep[] = ['DECLINE', 'CANCEL', 'ABORT'];

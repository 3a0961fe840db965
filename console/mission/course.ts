// The usual course of a mission. What the viewer may do is the hub's to say, in `allowedSteps`.
import type { MissionOutlineFragment, MissionStatus, MissionStep } from '../api/graph.generated.ts';

type Stage = Pick<MissionOutlineFragment, 'kind' | 'status' | 'task'> & {
  destination: { transport: string | null } | null;
  times: { endedAt: string | null };
};

const COURSE: [from: MissionStatus, MissionStep][] = [
  ['ARRANGING', 'REQUEST'],
  ['REQUESTED', 'ACCEPT'],
  ['ACCEPTED', 'TAKE_OFF'],
  ['OUTBOUND', 'LAND'],
  ['LANDED', 'CONTACT'],
  ['TREATING', 'CHOOSE_HOSPITAL'],
  ['TREATING', 'DEPART'],
  ['TRANSPORTING', 'ARRIVE'],
  ['ARRIVED', 'HAND_OVER'],
  ['RETURNING', 'RETURN'],
];
const WITHOUT_PATIENT: Stage['task'][] = ['STAFF_TRANSPORT', 'SUPPLIES', 'RECONNAISSANCE'];

/** The steps still to come, the next one first. */
export function stepsAhead({ kind, status, task, destination, times }: Stage): MissionStep[] {
  if (times.endedAt) return [];
  const place = COURSE.findIndex(([from]) => from === status);
  if (place < 0) return ['RETURN'];
  const ahead = COURSE.slice(place).map(([, step]) => step);
  const contact = ahead.indexOf('CONTACT');
  if (kind === 'DISASTER' && WITHOUT_PATIENT.includes(task) && contact >= 0) {
    const flight = ahead
      .slice(0, contact)
      .filter((step) => step !== 'LAND' || task !== 'RECONNAISSANCE');
    return [...flight, 'RELEASE', 'RETURN'];
  }
  return ahead.filter((step) => step !== 'CHOOSE_HOSPITAL' || !destination?.transport);
}

const FLYING: MissionStatus[] = [
  'ACCEPTED',
  'OUTBOUND',
  'LANDED',
  'TREATING',
  'TRANSPORTING',
  'ARRIVED',
];

/** Whether it holds its aircraft. */
export const isCommitted = ({ status }: Pick<Stage, 'status'>): boolean => FLYING.includes(status);

/** From the request until the patient is handed over or left to the ambulance. */
export const isUnderWay = ({ status }: Pick<Stage, 'status'>): boolean =>
  ['ARRANGING', 'REQUESTED', ...FLYING].includes(status);

export const isCalledOff = ({ status }: Pick<Stage, 'status'>): boolean =>
  ['DECLINED', 'CANCELLED', 'ABORTED'].includes(status);

// 現発, 病着 and 引継 as a mission gives them. The crew's own times stand.
import type { Patient } from '../record/tables.ts';

const FLOWN = ['departedAt', 'arrivedAt', 'handedOverAt'] as const;

export type FlownTimes = Pick<Patient, (typeof FLOWN)[number]>;
type Times = FlownTimes & Pick<Patient, 'sceneArrivedAt' | 'contactedAt'>;

export const NO_TIMES: FlownTimes = { departedAt: null, arrivedAt: null, handedOverAt: null };

/**
 * The times that the mission may set: those that still are as it last `wrote` them, or that nobody
 * has. Each is held after the times before it, and left out if the crew has an earlier one after it.
 */
export function flownTimes(
  patient: Times,
  wrote: FlownTimes,
  flown: FlownTimes,
): Partial<FlownTimes> {
  const isOwn = (name: keyof FlownTimes): boolean => Number(patient[name]) === Number(wrote[name]);
  const times: Partial<FlownTimes> = {};
  let earliest = Math.max(Number(patient.sceneArrivedAt), Number(patient.contactedAt));
  for (const [index, name] of FLOWN.entries()) {
    if (isOwn(name)) {
      const time = flown[name] && new Date(Math.max(+flown[name], earliest));
      const crews = FLOWN.slice(index + 1).flatMap((later) =>
        isOwn(later) ? [] : (patient[later] ?? []),
      );
      times[name] = time && crews.some((later) => later < time) ? patient[name] : time;
    }
    earliest = Math.max(earliest, Number({ ...patient, ...times }[name]));
  }
  return times;
}

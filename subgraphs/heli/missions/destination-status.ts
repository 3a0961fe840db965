import type { MissionDestinationStatus } from '../schema.generated.ts';
import type { Mission } from './tables.ts';
import { UNDER_WAY } from './transitions.ts';

/** Whether the receiving hospital should expect the mission. Every party reads the same. */
export function destinationStatus(mission: Mission): MissionDestinationStatus {
  const { status, arrivedAt, acceptedAt, destination, patientIds, divertedIds } = mission;
  if (arrivedAt) return 'REACHED';
  if (mission.erasedAt || !UNDER_WAY.includes(status)) return 'CALLED_OFF';
  const hasLostAll = patientIds.length > 0 && patientIds.every((id) => divertedIds.includes(id));
  if (hasLostAll || !destination?.transport) return 'IN_DOUBT';
  return acceptedAt ? 'EXPECTED' : 'PROPOSED';
}
